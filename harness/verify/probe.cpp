#include "harness/verify/probe.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <array>

#include "harness/sandbox/shared.hpp"
#include "harness/verify/drawing.hpp"

namespace stringlab::verify {
namespace {

/// The limits of `impatient`. A finding that comes of them is replayed with the whole limit.
constexpr double seconds_when_seeking_a_hang = 0.03;
constexpr double seconds_when_seeking_another_fault = 0.1;

/// Each crash costs a new process.
constexpr std::size_t most_other_crashes = 6;
constexpr std::size_t most_alike = 4;

/// The work of one probe, in the unit of `work_allowed`, and the trials that it runs in any case.
constexpr double work_of_a_probe = 2e7;
constexpr std::size_t fewest_trials = 24;
/// Where that estimate is far off, a probe ends after this part of `Subject::seconds`, if enough
/// trials have passed.
constexpr double probing_share = 0.04;
constexpr std::size_t fewest_passes = 8;

/// How far a series has come. Children update it, so that it outlives their crash.
struct SeriesState {
    std::size_t next = 0;
    std::size_t passed = 0;
    std::size_t other_crashes = 0;
    bool out_of_time = false;
    std::size_t alike_count = 0;
    std::array<std::size_t, most_alike> alike{};

    void record(const Outcome& outcome, const Outcome& failure) {
        if (outcome.is_like(failure)) {
            alike[alike_count++] = next;
        } else if (outcome.status == Status::ok) {
            ++passed;
        } else if (outcome.is_fatal()) {
            ++other_crashes;
        }
        ++next;
    }
};

}  // namespace

bool may_need_slack(const Outcome& failure) {
    return failure.status == Status::out_of_bounds || failure.status == Status::input_modified;
}

Subject impatient(Subject subject, const Outcome& failure) {
    const double seconds = failure.status == Status::timeout ? seconds_when_seeking_a_hang
                                                             : seconds_when_seeking_another_fault;
    subject.timeout_seconds = std::min(subject.timeout_seconds, seconds);
    return subject;
}

Evidence probe(const Subject& subject, const Outcome& failure, std::size_t count,
               const TrialSeries& series, std::size_t enough) {
    const Subject hurried = impatient(subject, failure);
    const auto state = sandbox::shared_with_children<SeriesState>();
    const auto goes_on = [&] {
        return !state->out_of_time && state->next < count &&
               state->alike_count < std::min(enough, most_alike) &&
               state->other_crashes < most_other_crashes;
    };
    const auto run_series = [&] {
        Examiner examiner(hurried);
        std::optional<double> clock_start;
        while (goes_on()) {
            sandbox::renew();
            const std::optional<Trial> trial = series(state->next);
            const bool valid = trial && is_valid(*subject.algorithm->problem, *trial);
            state->record(valid ? examiner.examine({*trial}) : Outcome{Status::skipped}, failure);
            if (subject.seconds == 0 || state->passed < fewest_passes) continue;
            if (!clock_start) clock_start = sandbox::seconds_charged();
            state->out_of_time =
                sandbox::seconds_charged() - *clock_start > probing_share * subject.seconds;
        }
    };
    while (goes_on()) {
        const sandbox::Ending ending = sandbox::call(limits_of(hurried), run_series);
        if (ending.status != Status::ok && goes_on()) state->record({ending.status}, failure);
    }
    // Reading beside the input is a common fault, and it would hide what the probe is to show.
    const bool learnt_nothing = state->passed == 0 && state->alike_count == 0;
    if (learnt_nothing && state->other_crashes > 0 && subject.slack < most_slack_tried &&
        !may_need_slack(failure)) {
        Subject roomy = subject;
        roomy.slack = most_slack_tried;
        return probe(roomy, failure, count, series, enough);
    }
    Evidence evidence{.passed = state->passed};
    for (std::size_t i = 0; i < state->alike_count; ++i) {
        if (std::optional<Trial> trial = series(state->alike[i]))
            evidence.alike.push_back(std::move(*trial));
    }
    return evidence;
}

Evidence probe(const Subject& subject, const Outcome& failure, const std::vector<Trial>& trials) {
    return probe(subject, failure, trials.size(), [&](std::size_t i) { return trials[i]; });
}

std::size_t affordable_trials(const Subject& subject, const Case& input, std::size_t wanted) {
    // Even where the oracle has little to do, the strings must be made, copied and prepared.
    constexpr double work_of_a_symbol = 20;
    const double work = work_allowed(*subject.algorithm, input) +
                        work_of_a_symbol * static_cast<double>(1 + total_length(input));
    const auto affordable = static_cast<std::size_t>(work_of_a_probe / work);
    return std::min(wanted, std::max(affordable, fewest_trials));
}

double seconds_spent() {
    constexpr double microsecond = 1e-6;
    double seconds = 0;
    for (const auto who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
        rusage usage{};
        getrusage(who, &usage);
        for (const timeval& time : {usage.ru_utime, usage.ru_stime})
            seconds +=
                static_cast<double>(time.tv_sec) + microsecond * static_cast<double>(time.tv_usec);
    }
    return seconds;
}

}  // namespace stringlab::verify
