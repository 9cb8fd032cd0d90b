#pragma once

#include "harness/analyze/paths.hpp"

namespace stringlab::analysis {

/// The mean and the variance for a text that takes the body `steps` times, by repeated squaring
/// of the chain's matrix. It takes any chain, however slowly that converges, but its effort grows
/// with the cube of the states. The nearer `offset` is to the rate, the tighter are the bounds.
Moments moments_by_matrix_power(const Chain& chain, const PathsByState& endings,
                                std::uint64_t steps, DoubleDouble offset);

double effort_of_matrix_power(const Chain& chain, std::uint64_t steps);

}  // namespace stringlab::analysis
