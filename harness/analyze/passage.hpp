#pragma once

#include "harness/analyze/paths.hpp"

namespace stringlab::analysis {

/// Paths by their number of steps, which are also the coefficients of a polynomial.
using Series = std::vector<Paths>;

/// The paths that do not pass through the hub.
struct Passage {
    Series arriving{{}};  ///< those that end at the hub
    Series ending;        ///< those on which the text ends first
    double dropped = 0;   ///< bounds the probability of those that were not followed
};

/// How far and how precisely paths are followed. The error bounds hold whatever these are.
struct PassageLimits {
    Id hub = 0;
    std::size_t longest = 0;     ///< in steps
    double negligible = 0;       ///< a probability that may be dropped
    double error_of_mass = 0;    ///< what rounding may add to the error of `Paths::mass`
    double error_of_second = 0;  ///< and to that of `Paths::second`
};

/// `start` has the probabilities of the first states, as in `Chain`.
Passage passage_from(const std::vector<Ball>& start, const Chain& chain,
                     const PathsByState& endings, const PassageLimits& limits);

}  // namespace stringlab::analysis
