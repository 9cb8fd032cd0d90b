#pragma once

#include <optional>

#include "harness/analyze/passage.hpp"

namespace stringlab::analysis {

/// The moments of a chain that converges late or never but keeps returning to one state, the hub,
/// as where nearly all shifts are m. Cut at its visits to the hub, a path is a sequence of
/// independent rounds. That gives a linear recurrence, whose far terms come by squaring
/// (Fiduccia 1985).
///
/// Rounds are followed only up to some length. The error bounds include the longer ones.
struct RenewalPlan {
    PassageLimits limits;
    double effort = 0;
};

/// A plan that gives all digits of a variance of about `variance`, or nothing if that would take
/// more effort than `budget`.
std::optional<RenewalPlan> plan_renewal(const Chain& chain, Id hub, std::uint64_t steps,
                                        double variance, double budget);

/// The mean and the variance for a text that takes the body `steps` times.
Moments moments_by_renewal(const Chain& chain, const PathsByState& endings, std::uint64_t steps,
                           const RenewalPlan& plan);

}  // namespace stringlab::analysis
