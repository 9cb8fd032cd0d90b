#pragma once

#include "harness/analyze/elimination.hpp"
#include "harness/analyze/paths.hpp"

namespace stringlab::analysis {

/// Once a chain has forgotten its start, the mean and the variance each have the form a · n + b.
struct Asymptote {
    /// Their bounds hold only if `Mixing` proves `distance` for the text's steps.
    Moments moments;
    double distance = 0;
};

/// For a text that takes the body `steps` times. The elimination must have left one class.
Asymptote asymptote_of(const Chain& chain, const Elimination& elimination,
                       const PathsByState& endings, std::uint64_t steps);

}  // namespace stringlab::analysis
