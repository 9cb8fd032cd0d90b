#pragma once

#include <filesystem>
#include <string>
#include <vector>

/// The files that come with the program, be it installed or in a checkout's build folder.
namespace stringlab::cli {

struct ExperimentFile {
    std::filesystem::path path;
    std::string name;  ///< an operand that names this file alone
};

/// The experiment files that an operand names: a file, the files of a folder, a stock experiment
/// or a folder of them by name, or `stock` for those of `make experiments`.
std::vector<ExperimentFile> experiment_files(const std::string& operand);

bool is_installed();

/// Gets the corpora that are missing; tells of those that it cannot get.
void fetch_corpora();

}  // namespace stringlab::cli
