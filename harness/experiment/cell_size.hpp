#pragma once

#include "harness/experiment/experiment.hpp"
#include "harness/experiment/settings.hpp"

namespace stringlab {

/// Gives n to a cell that takes its corpus or file whole. Refuses a cell that lacks a size, and one
/// whose inputs would be too large.
void settle_size(Cell& cell, const Settings& settings);

}  // namespace stringlab
