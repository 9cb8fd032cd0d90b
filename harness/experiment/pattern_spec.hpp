#pragma once

#include "harness/experiment/experiment.hpp"
#include "harness/experiment/settings.hpp"

namespace stringlab {

/// One value of an experiment's `patterns`, loaded.
struct PatternSpec {
    generators::PatternKind kind = generators::PatternKind::sampled;
    std::shared_ptr<const std::vector<std::string>> given;
    Params params;        ///< what tells its cells from those of the other values
    std::string missing;  ///< why its word list cannot be had
};

/// Also refuses the other keys that do not go with these patterns.
std::vector<PatternSpec> read_pattern_specs(const Settings& settings, const Problem& problem,
                                            const Parameters& parameters,
                                            const std::filesystem::path& folder);

}  // namespace stringlab
