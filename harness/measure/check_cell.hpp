#pragma once

#include <functional>

#include "algorithms/catalog.hpp"
#include "harness/cell/cell_work.hpp"
#include "harness/cell/run_options.hpp"
#include "harness/sandbox/child.hpp"

namespace stringlab {

/// Queues the untimed half of a cell: one child makes the inputs and the right answers, and forks
/// another for each algorithm whose row is still `ok`. `done` is called once the rows say what
/// became of each.
void start_checking(sandbox::Pool& pool, CellWork& work, const Catalog& catalog,
                    const RunOptions& options, std::function<void()> done);

}  // namespace stringlab
