#pragma once

#include <vector>

#include "harness/experiment/experiment.hpp"
#include "harness/experiment/pattern_spec.hpp"
#include "harness/experiment/settings.hpp"

namespace stringlab {

inline constexpr std::size_t most_cells = 100'000;

/// An axis is a key that may list several values. This gives each of the cells, which are all for
/// `problem`, once for each combination of the part's values. The last axis varies fastest.
std::vector<Cell> along_axes(std::vector<Cell> cells, const Problem& problem,
                             const Settings& settings, const std::vector<PatternSpec>& patterns);

}  // namespace stringlab
