#include "harness/sandbox/process_tree.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdlib>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <system_error>

namespace stringlab::sandbox {
namespace {

/// The entries of a folder of /proc that stand for processes or threads.
std::vector<int> ids_in(const std::string& folder) {
    std::vector<int> ids;
    std::error_code error;
    std::filesystem::directory_iterator entry(folder, error);
    for (; !error && entry != std::filesystem::end(entry); entry.increment(error)) {
        const int id = std::atoi(entry->path().filename().c_str());
        if (id > 0) ids.push_back(id);
    }
    return ids;
}

std::vector<int> threads_of(int process) { return ids_in(fmt::format("/proc/{}/task", process)); }

/// Some fields of a thread's `stat` file, which proc(5) describes.
struct ThreadStat {
    char state = 0;
    int parent = 0;
    double seconds_of_ended_children = 0;
};

ThreadStat stat_of(int process, int thread) {
    std::string line;
    std::getline(std::ifstream(fmt::format("/proc/{}/task/{}/stat", process, thread)), line, '\0');
    // The second field is the program's name in parentheses, and may hold any character.
    std::istringstream fields(line.substr(line.rfind(')') + 1));
    ThreadStat stat;
    fields >> stat.state >> stat.parent;
    constexpr int fields_up_to_cutime = 11;
    std::string skipped;
    for (int i = 0; i < fields_up_to_cutime; ++i) fields >> skipped;
    long user_ticks = 0;
    long system_ticks = 0;
    fields >> user_ticks >> system_ticks;
    stat.seconds_of_ended_children =
        static_cast<double>(user_ticks + system_ticks) / static_cast<double>(sysconf(_SC_CLK_TCK));
    return stat;
}

}  // namespace

std::vector<int> children_of(int process) {
    static const bool kernel_lists_them = access("/proc/thread-self/children", R_OK) == 0;
    std::vector<int> children;
    if (kernel_lists_them) {
        for (const int thread : threads_of(process)) {
            std::ifstream list(fmt::format("/proc/{}/task/{}/children", process, thread));
            for (int child = 0; list >> child;) children.push_back(child);
        }
    } else {
        for (const int other : ids_in("/proc")) {
            if (stat_of(other, other).parent == process) children.push_back(other);
        }
    }
    return children;
}

double processor_seconds(int process) {
    clockid_t clock{};
    timespec time{};
    if (clock_getcpuclockid(process, &clock) != 0 || clock_gettime(clock, &time) != 0) return 0;
    return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

std::size_t memory_of(int process, Memory field) {
    std::ifstream file("/proc/" + std::to_string(process) + "/statm");
    std::size_t pages = 0;
    for (int i = 0; i <= static_cast<int>(field); ++i) file >> pages;
    return file ? pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE)) : 0;
}

Descendants descendants_of(int process, std::size_t most) {
    Descendants all{.seconds = stat_of(process, process).seconds_of_ended_children};
    std::vector<int> found = children_of(process);
    for (std::size_t next = 0; next < found.size() && found.size() <= most; ++next) {
        const int one = found[next];
        all.seconds += processor_seconds(one);
        for (const int thread : threads_of(one)) {
            const ThreadStat stat = stat_of(one, thread);
            if (stat.state == 'R' || stat.state == 'D') all.busy = true;
            if (thread == one) all.seconds += stat.seconds_of_ended_children;
        }
        for (const int child : children_of(one)) found.push_back(child);
    }
    all.count = found.size();
    return all;
}

}  // namespace stringlab::sandbox
