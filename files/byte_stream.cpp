#include "files/byte_stream.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <stdexcept>
#include <utility>

namespace stringlab::files {
namespace {

int leave_open(std::FILE* /*file*/) { return 0; }
int close_file(std::FILE* file) { return std::fclose(file); }

}  // namespace

std::string file_label(const std::string& path) {
    if (path == "-") return "standard input";
    std::string label = path.empty() ? "\"\"" : path;
    std::ranges::replace_if(
        label, [](unsigned char c) { return c < ' ' || c == 0x7f; }, '?');
    return label;
}

void remark_on(const std::string& path, std::string_view message) {
    fmt::print(stderr, "stringlab: {}: {}\n", file_label(path), message);
}

ByteStream::ByteStream(const Input& input, std::size_t chunk)
    : path_(input.path), file_(nullptr, path_ == "-" ? leave_open : close_file) {
    if (input.content) {
        unread_ = *input.content;
    } else {
        file_.reset(path_ == "-" ? stdin : std::fopen(path_.c_str(), "rb"));
        if (!file_) refuse(fmt::format("{}; check the path", std::strerror(errno)));
        head_.resize(signature_size);
        head_.resize(read_stored(head_.data(), head_.size()));
        unread_ = head_;
        offset_ = 0;
    }
    packing_ = packing_of(unread_);
    if (!packing_) return;
    unpacker_ = unpacker_for(*packing_);
    buffer_.resize(std::max(chunk, Unpacker::sequel_size));
}

void ByteStream::refuse(std::string_view message) const {
    throw std::invalid_argument(fmt::format("{}: {}", file_label(path_), message));
}

void ByteStream::remark(std::string_view message) const { remark_on(path_, message); }

void ByteStream::refuse_truncated(std::string_view detail) const {
    refuse(fmt::format("the {} data is truncated at byte {}{}; fetch it again", name_of(*packing_),
                       offset_, detail));
}

std::size_t ByteStream::append_to(std::string& out, std::size_t count) {
    const std::size_t size = out.size();
    out.resize(size + count);
    char* to = out.data() + size;
    const std::size_t got = packing_ ? read_unpacked({to, count}) : read_stored(to, count);
    out.resize(size + got);
    return got;
}

std::size_t ByteStream::read_stored(char* to, std::size_t count) {
    std::size_t got = unread_.copy(to, count);
    unread_.remove_prefix(got);
    if (file_ && std::feof(file_.get()) == 0) {
        got += std::fread(to + got, 1, count - got, file_.get());
    }
    if (file_ && std::ferror(file_.get()) != 0) {
        if (errno == EISDIR) refuse("this is a folder; name the files in it");
        refuse(fmt::format("cannot read beyond byte {}: {}", offset_ + got, std::strerror(errno)));
    }
    offset_ += got;
    return got;
}

/// False if no stored byte is left.
bool ByteStream::refill() {
    if (packed_.empty()) packed_ = {buffer_.data(), read_stored(buffer_.data(), buffer_.size())};
    return !packed_.empty();
}

/// The next stored bytes, of which the unpacker is yet to see all.
std::string_view ByteStream::sequel() {
    if (const std::size_t kept = packed_.size(); kept < Unpacker::sequel_size) {
        if (kept > 0) std::memmove(buffer_.data(), packed_.data(), kept);
        packed_ = {buffer_.data(), kept + read_stored(&buffer_[kept], buffer_.size() - kept)};
    }
    return {packed_.data(), std::min(packed_.size(), Unpacker::sequel_size)};
}

/// Deals with the bytes after a frame as the format's own tool does, except that zeros, which hide
/// no data, are always passed over. False if no frame follows.
bool ByteStream::find_next_frame() {
    const std::uint64_t frame_end = offset_ - packed_.size();
    std::uint64_t zeros = 0;
    for (; refill() && packed_.front() == 0; ++zeros) packed_ = packed_.subspan(1);
    const std::string_view next = sequel();
    // A single byte may be too little to tell, but not together with a zero before it.
    const bool ends_after_one_more = zeros > 0 && next.size() == 1;
    if (unpacker_->is_garbage(ends_after_one_more ? std::string{'\0', next[0]}
                                                  : std::string(next))) {
        if (!unpacker_->may_end()) return false;
        remark(fmt::format("left out what follows the {} data, from byte {} on", name_of(*packing_),
                           frame_end));
        return false;
    }
    if (zeros > 0 && !unpacker_->is_padding(zeros, next.empty()) &&
        !std::exchange(told_of_zeros_, true)) {
        remark(fmt::format("passed over zeros at byte {}, which the {} format does not allow there",
                           frame_end, name_of(*packing_)));
    }
    return !next.empty();
}

/// False at the end of the packed data.
bool ByteStream::start_frame() {
    const bool first = offset_ == 0;
    ended_ = ended_ || (!first && !find_next_frame());
    if (ended_) {
        if (!unpacker_->may_end()) refuse_truncated(": its end block is missing");
        return false;
    }
    unpacker_->start_frame();
    return true;
}

std::size_t ByteStream::read_unpacked(std::span<char> room) {
    const std::size_t count = room.size();
    try {
        while (!room.empty() && (in_frame_ || start_frame())) {
            const bool fed = refill();
            const std::size_t before = room.size();
            in_frame_ = !unpacker_->unpack(packed_, room);
            if (in_frame_ && !fed && room.size() == before) refuse_truncated("");
        }
    } catch (const Unpacker::Damage& damage) {
        refuse(fmt::format("the {} data is damaged near byte {} ({}); fetch it again",
                           name_of(*packing_), offset_ - packed_.size(), damage.what()));
    }
    return count - room.size();
}

}  // namespace stringlab::files
