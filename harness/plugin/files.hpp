#pragma once

#include <filesystem>
#include <string>
#include <vector>

/// Which files the paths given as plug-ins stand for.
namespace stringlab::plugin {

enum class Language { binary, compiled, python };

/// By the file's ending. What has none that we know is taken for a shared library.
Language language_of(const std::filesystem::path& file);

struct NamedFile {
    std::filesystem::path path;
    bool in_folder = false;          ///< the user named its folder
    bool repeats_a_library = false;  ///< the user named this shared library before
};

/// Something in a folder that is not taken for a plug-in.
struct PassedOver {
    std::string file;
    std::string reason;  ///< as in "in a subfolder; give it its own --plugin"
};

struct Listing {
    std::vector<NamedFile> files;
    /// All else in the folders, at any depth. A folder that is not entered has one entry.
    std::vector<PassedOver> passed_over;
};

/// Throws std::invalid_argument for a path that is neither a file nor a folder with a plug-in.
Listing list_files(const std::vector<std::string>& paths);

/// Throws std::invalid_argument, naming the plug-in.
[[noreturn]] void refuse(const std::filesystem::path& path, const std::string& cause_and_remedy);

/// With a space for each control character.
std::string one_line(std::string text);

}  // namespace stringlab::plugin
