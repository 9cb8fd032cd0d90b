#pragma once

#include "harness/cell/cell_work.hpp"
#include "harness/cell/run_options.hpp"

namespace stringlab {

/// Adds the next round's repetitions to the cell's checked rows that are `ok`, in a new child
/// process. The answers of every repetition are checked. An algorithm that fails here loses its
/// figures, and the others take the round again without it.
void time_round(CellWork& work, const RunOptions& options);

}  // namespace stringlab
