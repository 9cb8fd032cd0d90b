#include "harness/plugin/build/tool.hpp"

#include <fcntl.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wordexp.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <stdexcept>
#include <system_error>

#include "harness/sandbox/foreign_code.hpp"

namespace stringlab::plugin {
namespace {

constexpr int channel_descriptor = 3;
/// A source file can keep a compiler busy for ever.
constexpr rlim_t seconds_for_a_tool = 120;

void set_limit(int process, decltype(RLIMIT_DATA) resource, rlim_t value) {
    rlimit limit{};
    prlimit(process, resource, nullptr, &limit);
    limit.rlim_cur = std::min(value, limit.rlim_max);
    prlimit(process, resource, &limit, nullptr);
}

/// The sanitizers map terabytes at fixed places, and make each stack frame several times as large.
void make_room_for_sanitizers() {
    set_limit(0, RLIMIT_DATA, RLIM_INFINITY);
    set_limit(0, RLIMIT_STACK, rlim_t{128} << 20);
    personality(ADDR_NO_RANDOMIZE);
}

[[noreturn]] void become(Launch what, Streams streams, int parent) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent) _exit(1);
    if (streams.output >= 0) dup2(streams.output, STDOUT_FILENO);
    if (streams.errors >= 0) dup2(streams.errors, STDERR_FILENO);
    if (streams.channel >= 0) {  // it is a plug-in's host
        fcntl(dup2(streams.channel, channel_descriptor), F_SETFD, 0);
        sandbox::leave_process_group();
    }
    if (what.sanitized) make_room_for_sanitizers();
    for (std::string& setting : what.environment) putenv(setting.data());
    std::vector<char*> words(what.command.size() + 1);
    for (std::size_t i = 0; i < what.command.size(); ++i) words[i] = what.command[i].data();
    execvp(words[0], words.data());
    dprintf(STDERR_FILENO, "cannot run %s: %s\n", words[0], std::strerror(errno));
    _exit(cannot_run);
}

}  // namespace

Words operator+(Words first, const Words& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Words words_of(const std::string& text, const std::string& origin) {
    wordexp_t expanded{};
    if (wordexp(text.c_str(), &expanded, WRDE_NOCMD) != 0) {
        throw std::invalid_argument(origin + " is not a list of words; quote as in a shell");
    }
    Words words(expanded.we_wordv, expanded.we_wordv + expanded.we_wordc);
    wordfree(&expanded);
    return words;
}

Words command_in(const char* variable, const Words& otherwise) {
    const char* value = std::getenv(variable);
    const Words words = words_of(value != nullptr ? value : "", variable);
    return words.empty() ? otherwise : words;
}

int launch(const Launch& what, Streams streams) {
    std::signal(SIGCHLD, SIG_DFL);  // if it is ignored, no child can be waited for
    const int parent = getpid();
    const int process = fork();
    if (process == 0) become(what, streams, parent);
    if (process > 0) return process;
    throw std::system_error(errno, std::generic_category(), "cannot start " + what.command[0]);
}

ToolResult run_tool(const Words& command) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) {
        throw std::system_error(errno, std::generic_category(), "cannot start " + command[0]);
    }
    const int process = launch({command}, {.output = ends[1], .errors = ends[1]});
    set_limit(process, RLIMIT_CPU, seconds_for_a_tool);
    close(ends[1]);
    ToolResult result;
    std::array<char, std::size_t{1} << 16> buffer;
    for (ssize_t count = 0; (count = read(ends[0], buffer.data(), buffer.size())) != 0;) {
        if (count > 0) result.output.append(buffer.data(), count);
        if (count < 0 && errno != EINTR) break;
    }
    close(ends[0]);
    int status = 0;
    result.succeeded = waitpid(process, &status, 0) == process && status == 0;
    return result;
}

}  // namespace stringlab::plugin
