#pragma once

#include <map>
#include <string>
#include <vector>

#include "algorithms/catalog.hpp"
#include "harness/plugin/files.hpp"
#include "harness/results/plugin_origin.hpp"

namespace stringlab::plugin {

struct LoadOptions {
    std::string flags;      ///< for the compiler, as a shell would split them
    bool counting = false;  ///< makes the build that counts
    bool watching = false;  ///< makes the build with the sanitizers
    double seconds = 10;    ///< for a file's start-up code
    std::size_t jobs = 1;
};

struct Loaded {
    std::vector<const Algorithm*> algorithms;
    std::vector<PluginOrigin> origins;
    std::vector<PassedOver> passed_over;
    std::vector<std::string> warnings;  ///< the compilers', a line each
    /// What each algorithm is called if only its own file is loaded, and no namesake of it.
    std::map<const Algorithm*, std::string> name_alone;
};

/// Adds to the catalog the algorithms of shared libraries, source files and folders of them. Their
/// code runs with the user's rights, and never in this process. A file of a folder that cannot be
/// loaded becomes an algorithm that is `broken`. Any other throws std::invalid_argument, naming it.
Loaded load(const std::vector<std::string>& paths, const LoadOptions& options, Catalog& catalog);

}  // namespace stringlab::plugin
