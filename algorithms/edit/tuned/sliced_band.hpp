#pragma once

#include "algorithms/core/bytes.hpp"

namespace stringlab::edit::tuned {

/// The distance is `best_inside` if that is at most `least_outside`, and else lies between them.
struct BandResult {
    std::size_t best_inside;  ///< the cost of a real alignment, and no path in the band is cheaper
    std::size_t least_outside;  ///< no path that leaves the band is cheaper
};

/// Fills a band of diagonals that holds every path of cost up to `distance`, one cell in each bit
/// of a vector. a is not empty and not longer than b.
BandResult sliced_band(Bytes a, Bytes b, std::size_t distance);

/// About how many processor cycles that takes.
double band_cycles(std::size_t m, std::size_t n, std::size_t distance);

}  // namespace stringlab::edit::tuned
