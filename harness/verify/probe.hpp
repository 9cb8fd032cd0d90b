#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "harness/verify/examiner.hpp"

namespace stringlab::verify {

/// More is never tried, since all of it is cleared for each case.
inline constexpr std::size_t most_slack_tried = 4096;

/// Could room beside the input cure this failure?
bool may_need_slack(const Outcome& failure);

/// Makes trial i of a series, the same in every process. It may have none for some i.
using TrialSeries = std::function<std::optional<Trial>(std::size_t)>;

/// What a series of trials has shown about one failure.
struct Evidence {
    std::size_t passed = 0;    ///< the number of trials that were answered rightly
    std::vector<Trial> alike;  ///< the trials that failed in the same way

    /// The failure did not show, and not for lack of trials.
    bool is_clean() const { return alike.empty() && passed > 0; }
};

/// The subject with a time limit that is short enough for many trials. Where `failure` is a hang,
/// whatever passes that limit counts as one.
Subject impatient(Subject subject, const Outcome& failure);

/// Runs the first `count` trials of the series, in child processes, until `enough` of them have
/// failed like `failure`. It gives up after a few crashes of other kinds.
Evidence probe(const Subject& subject, const Outcome& failure, std::size_t count,
               const TrialSeries& series, std::size_t enough = 1);
Evidence probe(const Subject& subject, const Outcome& failure, const std::vector<Trial>& trials);

/// How many trials of this one's size a probe can afford, if it would like to run `wanted`.
std::size_t affordable_trials(const Subject& subject, const Case& input, std::size_t wanted);

/// The processor time of this process and of the children that have ended. Limits on the effort go
/// by it, so that a busy machine does not change a verdict.
double seconds_spent();

}  // namespace stringlab::verify
