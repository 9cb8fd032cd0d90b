#include "cli/frame/installation.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "algorithms/core/suggest.hpp"

namespace stringlab::cli {
namespace {

namespace fs = std::filesystem;

fs::path prefix() { return fs::read_symlink("/proc/self/exe").parent_path().parent_path(); }

fs::path installed_data() { return prefix() / "share" / "stringlab"; }

fs::path stock_folder() { return (is_installed() ? installed_data() : prefix()) / "experiments"; }

std::vector<fs::path> json_files_in(const fs::path& folder) {
    std::vector<fs::path> files;
    if (!fs::is_directory(folder)) return files;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
        if (entry.path().extension() == ".json") files.push_back(entry.path());
    }
    std::sort(files.begin(), files.end());
    return files;
}

[[noreturn]] void refuse_operand(const std::string& operand) {
    std::vector<std::string> names{"stock", "bench"};
    for (const fs::path& file : json_files_in(stock_folder())) names.push_back(file.stem());
    throw std::invalid_argument("there is no experiment file or stock experiment " +
                                in_quotes(operand) + "; " + suggest(operand, names));
}

}  // namespace

bool is_installed() { return fs::is_directory(installed_data()); }

std::vector<ExperimentFile> experiment_files(const std::string& operand) {
    if (fs::exists(operand) && !fs::is_directory(operand)) return {{operand, operand}};
    // A stock name comes before a folder of that name, which is likely to hold its results.
    const fs::path stock_file = stock_folder() / (operand + ".json");
    if (fs::exists(stock_file)) return {{stock_file, operand}};
    const fs::path folder = operand == "stock" ? stock_folder() : stock_folder() / operand;
    const bool stock = !operand.empty() && operand.find_first_of("/.") == std::string::npos &&
                       fs::is_directory(folder);
    std::vector<ExperimentFile> files;
    for (const fs::path& file : json_files_in(stock ? folder : fs::path(operand))) {
        files.push_back(
            {file, stock ? file.lexically_relative(stock_folder()).replace_extension() : file});
    }
    if (files.empty()) refuse_operand(operand);
    return files;
}

void fetch_corpora() {
    std::string shell = "sh";
    std::string script =
        is_installed() ? installed_data() / "corpora" : prefix() / "scripts/corpora";
    const std::array<char*, 3> words{shell.data(), script.data(), nullptr};
    pid_t child = 0;
    int status = 0;
    if (::posix_spawnp(&child, "sh", nullptr, nullptr, words.data(), environ) != 0 ||
        ::waitpid(child, &status, 0) < 0 || status != 0) {
        throw std::runtime_error("could not run " + script + "; install stringlab again");
    }
}

}  // namespace stringlab::cli
