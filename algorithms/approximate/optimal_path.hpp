#pragma once

#include "algorithms/core/case.hpp"
#include "algorithms/core/trace.hpp"

namespace stringlab::approximate {

/// Walks back from the last row at `end` to row 0 through the cells that the trace holds, and
/// marks the path; nothing if that cell is not `distance`. Among equally good moves it takes the
/// diagonal first, then the one to the left.
void show_optimal_path(Trace& trace, const Query& query, Bytes text, std::size_t end,
                       std::uint64_t distance);

/// The same for the first end of least distance, if that is at most k.
void show_best_path(Trace& trace, const Query& query, Bytes text);

}  // namespace stringlab::approximate
