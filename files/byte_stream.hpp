#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "files/unpacker.hpp"

namespace stringlab::files {

/// A file, or standard input for the path "-".
struct Input {
    std::string path;
    std::optional<std::string_view> content;  ///< if it has been read already; it is not copied
};

/// The bytes of a file, unpacked if it is packed.
class ByteStream {
public:
    /// Packed bytes are read `chunk` at a time.
    ByteStream(const Input& input, std::size_t chunk);

    /// Appends `count` bytes, or fewer at the end of the file, and returns how many.
    std::size_t append_to(std::string& out, std::size_t count);

    /// Throws std::invalid_argument with the file's name before the message.
    [[noreturn]] void refuse(std::string_view message) const;
    /// Tells the user, on standard error, of a guess that was made about the file.
    void remark(std::string_view message) const;

private:
    std::size_t read_stored(char* to, std::size_t count);
    std::size_t read_unpacked(std::span<char> room);
    bool start_frame();
    bool find_next_frame();
    std::string_view sequel();
    bool refill();
    [[noreturn]] void refuse_truncated(std::string_view detail) const;

    std::string path_;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;  ///< null for a given content
    std::string head_;                                      ///< read to tell the packing
    std::string_view unread_;                               ///< of the head or the given content
    std::uint64_t offset_ = 0;                              ///< stored bytes handed on
    std::optional<Packing> packing_;
    std::unique_ptr<Unpacker> unpacker_;
    std::string buffer_;
    std::span<char> packed_;  ///< what the unpacker has yet to see of the buffer
    bool in_frame_ = false;
    bool ended_ = false;  ///< no frame is left
    bool told_of_zeros_ = false;
};

/// How one-line messages name the file at `path`.
std::string file_label(const std::string& path);

/// Says on standard error, in one line, what was assumed about the file or left out of it.
void remark_on(const std::string& path, std::string_view message);

}  // namespace stringlab::files
