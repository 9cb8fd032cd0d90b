#pragma once

#include <string>
#include <vector>

#include "harness/experiment/experiment.hpp"

namespace stringlab {

/// A cell on its way through the screen, the checked pass and the rounds of timing.
struct CellWork {
    /// With a row for each algorithm, which is `ok` unless the algorithm cannot be measured so.
    explicit CellWork(const Cell& cell);

    bool finished() const { return rounds_timed == cell->measure.rounds; }

    const Cell* cell;
    std::vector<Row> rows;
    /// The patterns and then the text of a worst case that had to be searched for, once known.
    std::vector<std::string> found;
    std::size_t rounds_timed = 0;
};

}  // namespace stringlab
