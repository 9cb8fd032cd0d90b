#pragma once

#include <vector>

#include "harness/measure/run_options.hpp"

namespace stringlab {

/// Adds times to the cell's checked rows that are `ok`, in one child process. The answers of every
/// repetition are held against the row's digest. An algorithm that fails here loses its figures,
/// and the others are timed again without it.
void time_cell(const Cell& cell, const RunOptions& options, std::vector<Row>& rows);

}  // namespace stringlab
