#include "harness/results/atomic_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <string>
#include <system_error>

namespace stringlab {

void fail_to_write(const std::filesystem::path& path) {
    const int cause = errno;
    throw std::system_error(cause, std::generic_category(), "cannot write " + path.string());
}

void make_folder(const std::filesystem::path& folder) {
    std::error_code error;
    if (!folder.empty()) std::filesystem::create_directories(folder, error);
    if (error) throw std::system_error(error, "cannot make the folder " + folder.string());
}

void write_through(int descriptor, std::string_view content, const std::filesystem::path& path) {
    while (!content.empty()) {
        const ssize_t written = ::write(descriptor, content.data(), content.size());
        if (written < 0 && errno != EINTR) fail_to_write(path);
        if (written > 0) content.remove_prefix(written);
    }
    if (::fdatasync(descriptor) != 0) fail_to_write(path);
}

void write_atomically(const std::filesystem::path& path, std::string_view content) {
    make_folder(path.parent_path());
    const std::filesystem::path draft =
        path.parent_path() / ("." + path.filename().string() + "." + std::to_string(::getpid()));
    const int descriptor = ::open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    if (descriptor < 0) fail_to_write(path);
    try {
        write_through(descriptor, content, path);
        if (std::rename(draft.c_str(), path.c_str()) != 0) fail_to_write(path);
    } catch (const std::system_error&) {
        ::close(descriptor);
        ::unlink(draft.c_str());
        throw;
    }
    ::close(descriptor);
}

}  // namespace stringlab
