#include "tools/search/match_queue.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <string>
#include <system_error>
#include <vector>

namespace stringlab::tools {
namespace {

std::string temporary_folder() {
    const char* folder = std::getenv("TMPDIR");
    return folder != nullptr && *folder != '\0' ? folder : "/tmp";
}

[[noreturn]] void fail_to_keep_matches() {
    const int cause = errno;
    throw std::system_error(cause, std::generic_category(),
                            "--longest cannot keep its undecided hits in " + temporary_folder() +
                                "; set TMPDIR to another folder");
}

/// It has no name, so it is gone however the program ends.
std::FILE* open_temporary_file() {
    std::string name = temporary_folder() + "/stringlab-XXXXXX";
    const int descriptor = ::mkstemp(name.data());
    if (descriptor < 0) fail_to_keep_matches();
    ::unlink(name.c_str());
    std::FILE* file = ::fdopen(descriptor, "w+b");
    if (file == nullptr) fail_to_keep_matches();
    return file;
}

void seek_match(std::FILE* file, std::uint64_t index) {
    const auto offset = static_cast<off_t>(index * sizeof(Match));
    if (::fseeko(file, offset, SEEK_SET) != 0) fail_to_keep_matches();
}

}  // namespace

void MatchQueue::store_block() {
    if (!file_) file_ = {open_temporary_file(), [](std::FILE* file) { return std::fclose(file); }};
    if (first_block_ == end_block_) first_block_ = end_block_ = 0;
    const std::vector<Match> block(tail_.begin(), tail_.begin() + matches_per_block);
    seek_match(file_.get(), matches_per_block * end_block_++);
    if (std::fwrite(block.data(), sizeof(Match), block.size(), file_.get()) < block.size() ||
        std::fflush(file_.get()) != 0) {
        fail_to_keep_matches();
    }
    tail_.erase(tail_.begin(), tail_.begin() + matches_per_block);
}

void MatchQueue::load_block(std::uint64_t block, std::deque<Match>& part) {
    std::vector<Match> matches(matches_per_block);
    seek_match(file_.get(), matches_per_block * block);
    if (std::fread(matches.data(), sizeof(Match), matches.size(), file_.get()) < matches.size()) {
        fail_to_keep_matches();
    }
    part.assign(matches.begin(), matches.end());
}

}  // namespace stringlab::tools
