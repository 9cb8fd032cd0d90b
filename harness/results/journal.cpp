#include "harness/results/journal.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <iterator>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <utility>

#include "harness/results/atomic_file.hpp"
#include "harness/results/results_json.hpp"

namespace stringlab {
namespace {

constexpr int most_waits = 20;
constexpr useconds_t wait_microseconds = 100'000;

bool still_has_name(int descriptor, const std::filesystem::path& file) {
    struct stat opened {};
    struct stat named {};
    if (::fstat(descriptor, &opened) != 0) fail_to_write(file);
    return ::stat(file.c_str(), &named) == 0 && named.st_dev == opened.st_dev &&
           named.st_ino == opened.st_ino;
}

int open_locked(const std::filesystem::path& file) {
    make_folder(file.parent_path());
    int descriptor = -1;
    // The children of a killed run hold its lock for a moment longer, so it is worth a short wait.
    for (int waits = 0; waits <= most_waits; ++waits) {
        if (descriptor < 0) {
            descriptor = ::open(file.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
        }
        if (descriptor < 0) fail_to_write(file);
        // A file system that has no locks, as on some clusters, gives another error and is used
        // without.
        const bool free = ::flock(descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
        if (!still_has_name(descriptor, file)) {
            // The run before has ended and removed its journal, whose lock guards nothing now.
            ::close(std::exchange(descriptor, -1));
        } else if (free) {
            return descriptor;
        } else {
            ::usleep(wait_microseconds);
        }
    }
    if (descriptor >= 0) ::close(descriptor);
    throw std::runtime_error(file.string() +
                             " is in use by another run; wait for it, or use another --out");
}

std::string bytes_of(const std::filesystem::path& file) {
    std::ifstream in(file, std::ios::binary);
    if (!in) throw std::invalid_argument(file.string() + ": cannot be read; check its name");
    return {std::istreambuf_iterator<char>(in), {}};
}

struct JournalLines {
    std::optional<Node> heading;
    std::map<std::size_t, std::vector<Row>> cells;
    std::size_t unread = 0;  ///< whole lines that were passed over
    std::size_t torn = 0;    ///< the bytes of a last line that was cut short
};

JournalLines read_journal_lines(std::string_view text) {
    JournalLines read;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find('\n', start), text.size());
        std::optional<Node> entry;
        try {
            entry = Node::parse(text.substr(start, end - start));
            if (start == 0 && entry->find("provenance")) {
                read.heading = entry;
            } else {
                read.cells[(*entry)["cell"].whole()] = read_rows((*entry)["rows"]);
            }
        } catch (const std::invalid_argument&) {
            if (end == text.size() && !entry) {
                read.torn = end - start;
            } else {
                ++read.unread;  // as the noise that a power cut can leave
            }
        }
    }
    return read;
}

std::filesystem::path unused_old_name(const std::filesystem::path& file) {
    std::filesystem::path name = file.string() + ".old";
    for (int number = 2; std::filesystem::exists(name); ++number) {
        name = fmt::format("{}.old.{}", file.string(), number);
    }
    return name;
}

}  // namespace

Journal::Journal(std::filesystem::path file)
    : file_(std::move(file)), descriptor_(open_locked(file_)) {
    const std::string text = bytes_of(file_);
    JournalLines read = read_journal_lines(text);
    if (!read.heading) return;
    heading_ = std::move(read.heading);
    cells_ = std::move(read.cells);
    if (read.torn > 0) torn_from_ = text.size() - read.torn;
    unended_ = read.torn == 0 && !text.ends_with('\n');
}

Journal::~Journal() {
    // An empty one was only made to be locked.
    if (::lseek(descriptor_, 0, SEEK_END) == 0) ::unlink(file_.c_str());
    ::close(descriptor_);
}

void Journal::start(const Node& heading) {
    const std::string text = bytes_of(file_);
    if (const JournalLines read = read_journal_lines(text); read.cells.size() + read.unread > 0) {
        const std::filesystem::path kept = unused_old_name(file_);
        write_atomically(kept, text);
        fmt::print(stderr, "The cells of an unfinished run are now in {}, which export takes\n",
                   kept.string());
    }
    if (::ftruncate(descriptor_, 0) != 0) fail_to_write(file_);
    torn_from_.reset();
    unended_ = false;
    cells_.clear();
    heading_ = heading;
    write_through(descriptor_, heading.dump() + "\n", file_);
}

void Journal::add(std::size_t cell, std::vector<Row> rows) {
    // The cell needs a line of its own.
    if (torn_from_ && ::ftruncate(descriptor_, static_cast<off_t>(*torn_from_)) != 0) {
        fail_to_write(file_);
    }
    torn_from_.reset();
    if (unended_) write_through(descriptor_, "\n", file_);
    unended_ = false;
    write_through(descriptor_,
                  fmt::format("{{\"cell\":{},\"rows\":{}}}\n", cell, rows_to_line(rows)), file_);
    cells_[cell] = std::move(rows);
}

void Journal::remove() { std::filesystem::remove(file_); }

std::optional<std::string> experiment_of_journal(const std::filesystem::path& file) {
    const std::string name = file.filename().string();
    const std::size_t dot = name.rfind(".journal");
    if (dot == std::string::npos || file.extension() == ".json") return std::nullopt;
    return name.substr(0, dot);
}

Salvage salvage_journal(const std::filesystem::path& file) {
    const JournalLines read = read_journal_lines(bytes_of(file));
    if (read.cells.empty()) {
        throw std::invalid_argument(file.string() +
                                    ": this journal holds no finished cell; run its experiment");
    }
    Results results{
        .experiment = Node(Json{{"name", experiment_of_journal(file).value_or("")}}),
        .provenance = read.heading ? (*read.heading)["provenance"] : Node(Json::object())};
    for (const auto& [cell, rows] : read.cells) {
        results.rows.insert(results.rows.end(), rows.begin(), rows.end());
    }
    return {std::move(results), read.cells.size(), read.unread};
}

}  // namespace stringlab
