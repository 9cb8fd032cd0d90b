#pragma once

#include "harness/experiment/experiment.hpp"

namespace stringlab {

/// The costliest input of a cell's sizes and symbols for its one algorithm, over all patterns.
/// Throws Unsupported where that cannot be proved.
Case proven_worst_case(const Cell& cell);

}  // namespace stringlab
