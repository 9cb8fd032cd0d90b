#pragma once

#include <vector>

#include "algorithms/catalog.hpp"
#include "harness/cell/run_options.hpp"

namespace stringlab {

/// Runs the experiments and writes a result file for each. Prints each file's path to standard
/// output, and the rows that failed or were skipped to standard error. Returns whether none failed.
bool run_experiments(const std::vector<Experiment>& experiments, const Catalog& catalog,
                     const RunOptions& options);

}  // namespace stringlab
