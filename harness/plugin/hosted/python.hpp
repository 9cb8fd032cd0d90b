#pragma once

#include <string>
#include <vector>

#include "harness/plugin/plugin_engine.hpp"

namespace stringlab::plugin {

/// The problem of a function that is called `search`.
inline constexpr std::string_view problem_of_search = "exact";

struct PythonFile {
    std::string interpreter;  ///< its own path, past any wrapper that PYTHON or the PATH gives
    std::string version;
    std::vector<std::string> problems;  ///< that the file has a function for
    std::vector<std::string> imports;   ///< the files of its own folder that it imports
};

/// Runs the file. Call it in a sandbox's child. Throws std::invalid_argument.
PythonFile inspect_python(const std::string& file, const std::vector<const Problem*>& problems);

std::shared_ptr<PluginEngine> python_engine(const std::string& interpreter, const std::string& file,
                                            const Problem& problem);

}  // namespace stringlab::plugin
