#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "harness/verify/schedule.hpp"

namespace stringlab::verify {

/// A test that failed among the others, or that was declined and needs a closer look.
struct Failure {
    Subject subject;  ///< with the vector target
    Outcome outcome;
    /// The test's trial, its relative, and the trial after the text that came before it.
    std::vector<Trial> suspects;
};

/// What a pass knows already, and so need not stop for.
struct Knowledge {
    std::function<bool(const Outcome&)> is_known;
    /// Null until the algorithm has declined a case and has been surveyed.
    const Declines* declines = nullptr;
    /// It should stop for a decline that `declines` does not account for.
    bool wants_declines = true;
};

/// All stages on all vector targets, which can be taken up again after a failure. What it finds and
/// counts does not depend on the number of processes.
class Campaign {
public:
    /// `targets` may be empty.
    Campaign(const Problem& problem, const Options& options, std::vector<std::string> targets,
             const Pass& pass);

    /// Goes on from the last failure's own test to the next failure or decline that is news.
    std::optional<Failure> resume(const Subject& subject, const Knowledge& knowledge);

    /// Of the stages that were begun.
    std::vector<Tally> tallies() const;

private:
    /// Children update it, so that it outlives their crash.
    struct Progress {
        Tally tally;
        std::size_t next = 0;
        /// The test that runs was declined, and one from the accepted inputs stands in for it.
        bool substituted = false;
        std::size_t twins_sought = 0;
        double work_done = 0;
        double seconds_used = 0;
    };

    /// One stage on one vector target.
    struct Job {
        std::size_t stage = 0;
        std::string target;
        Progress progress;
        std::size_t known_deaths = 0;
    };

    class StageRun;

    /// Moves `current_` on to the first job that fails.
    std::optional<Outcome> run_jobs(const Subject& subject, const Knowledge& knowledge);
    std::vector<Trial> suspects_of(const Range& range, const Stage& stage, std::size_t index) const;

    const Problem& problem_;
    const Options& options_;
    Pass pass_;
    std::vector<Stage> stages_;
    std::vector<Job> jobs_;
    std::size_t current_ = 0;
};

}  // namespace stringlab::verify
