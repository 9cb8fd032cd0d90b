#pragma once

#include <filesystem>
#include <string_view>

namespace stringlab {

/// Gives `path` the new content, making its folder if need be. Whatever happens, a full disk or
/// a kill included, the file is either as it was or complete. Throws std::system_error.
void write_atomically(const std::filesystem::path& path, std::string_view content);

/// Writes all of `content` to an open file and on to the disk. `path` is for the message.
void write_through(int descriptor, std::string_view content, const std::filesystem::path& path);

/// Throws std::system_error for the failure that `errno` holds.
[[noreturn]] void fail_to_write(const std::filesystem::path& path);

/// Makes a folder and its parents.
void make_folder(const std::filesystem::path& folder);

}  // namespace stringlab
