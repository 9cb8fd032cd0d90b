#pragma once

#include <filesystem>

#include "harness/plugin/build/tool.hpp"
#include "harness/plugin/own_values.hpp"
#include "harness/plugin/plugin_engine.hpp"

namespace stringlab::plugin {

/// What `Source::watched` made.
struct SanitizedBuild {
    std::filesystem::path program;
    std::filesystem::path file;
    Words own_files;  ///< a report names the innermost line in one of these
    Words coverage_tool;
};

/// Serves the algorithm that has this place in the plug-in's list.
std::shared_ptr<PluginEngine> sanitized_engine(const SanitizedBuild& build, std::size_t place,
                                               const Described& described, const Watch& watch);

/// See `Traits::unreached`.
std::vector<std::size_t> unreached_lines(const SanitizedBuild& build,
                                         const std::filesystem::path& records);

}  // namespace stringlab::plugin
