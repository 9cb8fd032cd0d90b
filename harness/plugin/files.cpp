#include "harness/plugin/files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <set>
#include <stdexcept>
#include <system_error>

#include "algorithms/core/bytes.hpp"

namespace stringlab::plugin {
namespace {

namespace fs = std::filesystem;

bool is_hidden(const fs::path& path) { return path.filename().string().find_first_of("._") == 0; }

/// In the order of their names.
std::set<fs::path> entries_in(const fs::path& folder, std::error_code& error) {
    std::set<fs::path> entries;
    fs::directory_iterator entry(folder, error);
    for (; !error && entry != fs::end(entry); entry.increment(error)) entries.insert(entry->path());
    return entries;
}

bool is_source(const fs::path& path) {
    std::error_code error;
    return language_of(path) != Language::binary && fs::is_regular_file(path, error);
}

/// Empty for a file that is a plug-in if it lies at the top of its folder.
std::string reason_to_pass_over(const fs::path& file, const std::set<fs::path>& neighbours) {
    std::error_code error;
    if (is_hidden(file)) return "its name starts with . or _";
    if (fs::is_symlink(file, error) && !fs::exists(file, error)) return "a link to nothing";
    if (!fs::is_regular_file(file, error)) return "not a regular file";
    if (is_source(file)) return {};
    if (file.extension() != ".so") return "not a .c, .cc, .cpp, .cxx, .py or .so file";
    for (const fs::path& source : neighbours) {
        if (source.stem() == file.stem() && is_source(source)) {
            return "named like the source " + one_line(source.filename());
        }
    }
    return {};
}

enum class Depth { top, below };

void list_folder(const fs::path& folder, Depth depth, Listing& listing) {
    const auto pass_over = [&](const fs::path& path, const std::string& reason) {
        listing.passed_over.push_back({path, reason});
    };
    std::error_code error;
    const std::set<fs::path> entries = entries_in(folder, error);
    if (error && depth == Depth::top) refuse(folder, "cannot be read: " + error.message());
    if (error) pass_over(folder, "a folder that cannot be read: " + error.message());
    for (const fs::path& path : entries) {
        if (!fs::is_directory(path, error)) {
            const std::string reason = reason_to_pass_over(path, entries);
            if (!reason.empty()) {
                pass_over(path, reason);
            } else if (depth == Depth::below) {
                pass_over(path, "in a subfolder; give it its own --plugin");
            } else {
                listing.files.push_back({.path = path, .in_folder = true});
            }
        } else if (is_hidden(path)) {
            pass_over(path, "a folder whose name starts with . or _");
        } else if (fs::is_symlink(path, error)) {
            pass_over(path, "a link to a folder; give it its own --plugin");
        } else {
            list_folder(path, Depth::below, listing);
        }
    }
}

void add_folder(const fs::path& folder, Listing& listing) {
    const std::size_t files_before = listing.files.size();
    const std::size_t passed_over_before = listing.passed_over.size();
    list_folder(folder, Depth::top, listing);
    if (listing.files.size() > files_before) return;

    constexpr std::size_t most_named = 20;
    const std::size_t others = listing.passed_over.size() - passed_over_before;
    std::string message =
        "not a file, and as a folder it has no .c, .cc, .cpp, .py or .so file at its top";
    for (std::size_t i = 0; i < std::min(others, most_named); ++i) {
        message += i == 0 ? "; it holds " : ", ";
        message += one_line(listing.passed_over[passed_over_before + i].file);
    }
    if (others > most_named) message += fmt::format(" and {} more", others - most_named);
    refuse(folder, message);
}

/// The same for all spellings of one entry of a folder. A link differs from its target.
fs::path identity_of(const fs::path& path) {
    std::error_code error;
    fs::path whole = fs::absolute(path, error).lexically_normal();
    if (!whole.has_filename()) whole = whole.parent_path();
    return fs::weakly_canonical(whole.parent_path(), error) / whole.filename();
}

}  // namespace

Language language_of(const std::filesystem::path& file) {
    std::string ending = file.extension();
    for (char& letter : ending) letter = static_cast<char>(std::tolower(static_cast<Byte>(letter)));
    for (const char* known : {".c", ".cc", ".cpp", ".cxx"}) {
        if (ending == known) return Language::compiled;
    }
    return ending == ".py" ? Language::python : Language::binary;
}

std::string one_line(std::string text) {
    std::replace_if(
        text.begin(), text.end(), [](Byte symbol) { return symbol < ' ' || symbol == 0x7f; }, ' ');
    return text;
}

void refuse(const fs::path& path, const std::string& cause_and_remedy) {
    throw std::invalid_argument("plug-in " + one_line(path) + ": " + cause_and_remedy);
}

Listing list_files(const std::vector<std::string>& paths) {
    Listing listing;
    std::set<fs::path> accounted_for;
    for (const std::string& path : paths) {
        std::error_code error;
        const bool repeated = !accounted_for.insert(identity_of(path)).second;
        if (fs::is_directory(path, error)) {
            add_folder(path, listing);
        } else if (fs::is_regular_file(path, error)) {
            const bool is_library = language_of(path) == Language::binary;
            listing.files.push_back({.path = path, .repeats_a_library = repeated && is_library});
        } else if (fs::exists(path, error)) {
            refuse(path, "not a file; give a source file, a shared library or a folder");
        } else {
            refuse(path, "no such file; check the path");
        }
    }
    // What one path passes over, another may take, or pass over too.
    for (const NamedFile& file : listing.files) accounted_for.insert(identity_of(file.path));
    std::vector<PassedOver> left;
    for (PassedOver& entry : listing.passed_over) {
        if (accounted_for.insert(identity_of(entry.file)).second) left.push_back(std::move(entry));
    }
    listing.passed_over = std::move(left);
    return listing;
}

}  // namespace stringlab::plugin
