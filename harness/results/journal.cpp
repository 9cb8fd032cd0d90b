#include "harness/results/journal.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>

#include "harness/results/atomic_file.hpp"
#include "harness/results/results_json.hpp"

namespace stringlab {
namespace {

int open_locked(const std::filesystem::path& file) {
    make_folder(file.parent_path());
    const int descriptor = ::open(file.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    if (descriptor < 0) fail_to_write(file);
    // The children of a killed run hold its lock for a moment longer. A file system that has no
    // locks, as on some clusters, gives another error and is used without.
    for (int tries = 0; ::flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
         ++tries) {
        if (tries == 20) {
            ::close(descriptor);
            throw std::runtime_error(
                file.string() + " is in use by another run; wait for it, or use another --out");
        }
        ::usleep(100'000);
    }
    return descriptor;
}

}  // namespace

Journal::Journal(std::filesystem::path file)
    : file_(std::move(file)), descriptor_(open_locked(file_)) {
    read_whole_lines();
}

Journal::~Journal() {
    if (!heading_) ::unlink(file_.c_str());  // it was only made to be locked
    ::close(descriptor_);
}

void Journal::read_whole_lines() {
    std::ifstream in(file_, std::ios::binary);
    off_t whole = 0;
    for (std::string line; std::getline(in, line) && !in.eof(); whole += std::ssize(line) + 1) {
        try {
            const Node entry = Node::parse(line);
            if (heading_) {
                cells_[entry["cell"].whole()] = read_rows(entry["rows"]);
            } else {
                heading_ = entry;
            }
        } catch (const std::invalid_argument&) {
            break;  // a power cut can leave noise in place of the last line
        }
    }
    if (::ftruncate(descriptor_, whole) != 0) fail_to_write(file_);
}

void Journal::start(const Node& heading) {
    if (!cells_.empty()) {
        std::filesystem::copy_file(file_, file_.string() + ".old",
                                   std::filesystem::copy_options::overwrite_existing);
    }
    if (::ftruncate(descriptor_, 0) != 0) fail_to_write(file_);
    cells_.clear();
    heading_ = heading;
    write_through(descriptor_, heading.dump() + "\n", file_);
}

void Journal::add(std::size_t cell, std::vector<Row> rows) {
    write_through(descriptor_,
                  fmt::format("{{\"cell\":{},\"rows\":{}}}\n", cell, rows_to_line(rows)), file_);
    cells_[cell] = std::move(rows);
}

void Journal::remove() { std::filesystem::remove(file_); }

}  // namespace stringlab
