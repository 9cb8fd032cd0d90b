#pragma once

#include <functional>
#include <vector>

#include "algorithms/catalog.hpp"
#include "harness/measure/run_options.hpp"
#include "harness/sandbox/child.hpp"

namespace stringlab {

/// Queues the untimed half of a cell: one child makes the inputs and the right answers, and forks
/// another for each algorithm. `done` gets one row for each algorithm, whatever became of it.
void start_checking(sandbox::Pool& pool, const Cell& cell, const Catalog& catalog,
                    const RunOptions& options, std::function<void(std::vector<Row>)> done);

}  // namespace stringlab
