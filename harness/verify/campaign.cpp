#include "harness/verify/campaign.hpp"

#include <algorithm>
#include <cmath>

#include "harness/sandbox/child.hpp"
#include "harness/sandbox/shared.hpp"
#include "harness/verify/drawing.hpp"

namespace stringlab::verify {
namespace {

/// The default effort, which the stages share. Work is estimated from the sizes, so that the same
/// cases run on every machine; `Options::seconds` ends a stage only if that estimate is far off.
constexpr double default_work = 1e9;
/// One in this many of a stage's tests runs whatever the estimate says, as do the essential ones.
constexpr std::size_t least_part_of_a_stage = 4;
/// Each costs a new process, so after these a stage is given up.
constexpr std::size_t most_known_deaths = 6;
/// One in this many declined tests gets no substitute, so that the tally still shows declines.
constexpr std::size_t substitution_gap = 16;
/// In each stage, this many declines that no corner explains are looked at more closely.
constexpr std::size_t most_twins_sought = 200;

/// The part of the subject's range that the algorithm accepts.
Range accepted_range(const Subject& subject, const Knowledge& knowledge) {
    if (knowledge.declines == nullptr) return subject.range;
    return subject.range.within(knowledge.declines->accepted());
}

}  // namespace

/// Runs one stage in a child process, from where it had come to, until it has something to report.
class Campaign::StageRun {
public:
    StageRun(const Campaign& campaign, const Stage& stage, const Subject& subject,
             const Knowledge& knowledge, Progress& progress)
        : campaign_(campaign),
          stage_(stage),
          subject_(subject),
          knowledge_(knowledge),
          at_(progress),
          accepted_(accepted_range(subject, knowledge)),
          seconds_before_(progress.seconds_used),
          examiner_(subject) {}

    /// The outcome that is news, if there is one.
    std::optional<Outcome> run() {
        while (at_.next < stage_.size && !is_spent()) {
            std::optional<Test> test = test_within(stage_.at_limits ? accepted_ : subject_.range);
            Outcome outcome = test ? examiner_.examine(*test) : Outcome{Status::skipped};
            if (outcome.status == Status::unsupported) {
                if (is_news(*test)) return outcome;
                substitute(*test, outcome);
                if (at_.substituted && outcome.status == Status::unsupported && is_news(*test))
                    return outcome;
            }
            if (outcome.is_fatal() || (is_failure(outcome.status) && !knowledge_.is_known(outcome)))
                return outcome;
            if (outcome.status != Status::skipped) count(*test, outcome);
            at_.substituted = false;
            ++at_.next;
            sandbox::renew();
        }
        return std::nullopt;
    }

private:
    std::optional<Test> test_within(const Range& range) const {
        if (range.is_empty()) return std::nullopt;
        return verify::test_within(campaign_.problem_, range, stage_, at_.next,
                                   campaign_.pass_.seed);
    }

    bool is_accepted(const Test& test) const {
        return accepted_.admits(campaign_.problem_, test.trial) &&
               (!test.relative || accepted_.admits(campaign_.problem_, {test.relative->input}));
    }

    /// Is a declined test unlike all that are known to be declined?
    bool is_news(const Test& test) {
        const Declines* declines = knowledge_.declines;
        if (declines == nullptr) return true;
        if (!knowledge_.wants_declines || !is_accepted(test)) return false;
        if (!declines->other) return true;
        if (test.relative || at_.twins_sought == most_twins_sought) return false;
        ++at_.twins_sought;
        return has_answered_twin(examiner_, test.trial);
    }

    /// Runs a test from the accepted inputs in place of one that was declined for lying outside.
    void substitute(Test& test, Outcome& outcome) {
        if (at_.tally.unsupported == 0 || at_.next % substitution_gap == 0) return;
        if (is_accepted(test)) return;
        std::optional<Test> inside = test_within(accepted_);
        if (!inside) return;
        at_.substituted = true;
        Outcome second = examiner_.examine(*inside);
        if (second.status == Status::skipped) {
            at_.substituted = false;
            return;
        }
        test = std::move(*inside);
        outcome = std::move(second);
    }

    void count(const Test& test, const Outcome& outcome) {
        ++at_.tally.cases;
        if (outcome.status == Status::unsupported) {
            ++at_.tally.unsupported;
            return;
        }
        at_.work_done += work_allowed(examiner_.algorithm(), test.trial.input);
        if (outcome.status == Status::ok) at_.tally.passed.include(test.trial.input);
        if (knowledge_.declines == nullptr || at_.substituted) return;
        const std::vector<DeclinedCorner>& corners = knowledge_.declines->corners;
        for (std::size_t i = 0; i < std::min(corners.size(), at_.tally.answered_in.size()); ++i) {
            if (corners[i].corner.holds(campaign_.problem_, test.trial))
                at_.tally.answered_in.set(i);
        }
    }

    /// Has the stage used up its share of the work or of the time?
    bool is_spent() {
        const Options& options = campaign_.options_;
        if (options.cases) return false;
        const bool did_its_least =
            at_.next >= std::max(stage_.size / least_part_of_a_stage, stage_.essential);
        if (did_its_least && at_.work_done > default_work * stage_.share) return true;
        if (options.seconds == 0 || at_.next < next_look_) return false;
        // Reading the clock is a system call, so it gets rarer. Starting a host is not counted.
        next_look_ = at_.next + 1 + std::min<std::size_t>(at_.next / 16, 64);
        const double now = sandbox::seconds_charged();
        if (!start_ && at_.next > first_) start_ = now;
        at_.seconds_used = seconds_before_ + now - start_.value_or(now);
        const double allowed = options.seconds * campaign_.pass_.share_of_time * stage_.share;
        // The essential tests may take as long as all stages together.
        const double allowed_now = at_.next < stage_.essential ? allowed / stage_.share : allowed;
        at_.tally.out_of_time = at_.seconds_used > allowed_now;
        return at_.tally.out_of_time;
    }

    const Campaign& campaign_;
    const Stage& stage_;
    const Subject& subject_;
    const Knowledge& knowledge_;
    Progress& at_;
    const Range accepted_;
    const std::size_t first_ = at_.next;
    const double seconds_before_;
    std::optional<double> start_;
    std::size_t next_look_ = 0;
    Examiner examiner_;
};

Campaign::Campaign(const Problem& problem, const Options& options, std::vector<std::string> targets,
                   const Pass& pass)
    : problem_(problem), options_(options), pass_(pass), stages_(schedule(problem, options, pass)) {
    if (targets.empty()) targets.emplace_back();
    for (std::size_t stage = 0; stage < stages_.size(); ++stage) {
        stages_[stage].share /= std::sqrt(static_cast<double>(targets.size()));
        for (const std::string& target : targets) jobs_.push_back({stage, target});
    }
}

std::optional<Outcome> Campaign::run_jobs(const Subject& subject, const Knowledge& knowledge) {
    struct Run {
        std::shared_ptr<Progress> progress = sandbox::shared_with_children<Progress>();
        std::optional<Outcome> failure;
        bool ended = false;
    };
    std::vector<Run> runs(jobs_.size() - current_);
    const std::size_t first = current_;
    sandbox::Pool pool(options_.jobs);
    std::optional<Outcome> failure;
    // Results are taken in the order of the jobs, and those after the first failure are dropped.
    // The outcome is then the same for any number of processes.
    const auto count_those_ended = [&] {
        for (; current_ < jobs_.size() && runs[current_ - first].ended; ++current_) {
            jobs_[current_].progress = *runs[current_ - first].progress;
            failure = runs[current_ - first].failure;
            if (failure) return pool.abandon();
        }
    };
    for (std::size_t i = 0; i < runs.size(); ++i) {
        *runs[i].progress = jobs_[first + i].progress;
        runs[i].progress->substituted = false;
        const auto work = [&, i](const sandbox::Report<Outcome>& report) {
            const auto failed = [](const Run& run) { return run.failure.has_value(); };
            if (std::any_of(runs.begin(), runs.begin() + i, failed)) return;
            Subject aimed = subject;
            aimed.target = jobs_[first + i].target;
            const Stage& stage = stages_[jobs_[first + i].stage];
            StageRun run(*this, stage, aimed, knowledge, *runs[i].progress);
            if (const std::optional<Outcome> news = run.run()) report(*news);
        };
        const auto on_end = [&, i](const sandbox::Result<Outcome>& ending) {
            runs[i].failure = ending.value;
            if (ending.status != Status::ok) runs[i].failure = {ending.status, ending.message};
            runs[i].ended = true;
            count_those_ended();
        };
        pool.call<Outcome>(limits_of(subject), work, on_end);
    }
    pool.finish();
    return failure;
}

std::vector<Trial> Campaign::suspects_of(const Range& range, const Stage& stage,
                                         std::size_t index) const {
    // A child may die even after its last test, and the tests before that may have been skipped.
    std::optional<Test> test;
    for (index = std::min(index + 1, stage.size); !test && index > 0;)
        test = test_within(problem_, range, stage, --index, pass_.seed);
    if (!test) return {{literal_case(problem_, {"a"}, "a")}};
    std::vector<Trial> suspects{test->trial};
    if (test->relative) suspects.push_back({test->relative->input});
    if (index == 0) return suspects;
    if (const std::optional<Test> before =
            test_within(problem_, range, stage, index - 1, pass_.seed)) {
        Trial later = test->trial;
        later.earlier.insert(later.earlier.begin(), before->trial.input.text);
        if (is_valid(problem_, later) && range.admits(problem_, later))
            suspects.push_back(std::move(later));
    }
    return suspects;
}

std::optional<Failure> Campaign::resume(const Subject& subject, const Knowledge& knowledge) {
    while (const std::optional<Outcome> outcome = run_jobs(subject, knowledge)) {
        Job& job = jobs_[current_];
        Progress& at = job.progress;
        const Stage& stage = stages_[job.stage];
        if (outcome->status == Status::unsupported || !knowledge.is_known(*outcome)) {
            const Range accepted = accepted_range(subject, knowledge);
            const Range& drawn_in = at.substituted || stage.at_limits ? accepted : subject.range;
            Failure failure{subject, *outcome, suspects_of(drawn_in, stage, at.next)};
            failure.subject.target = job.target;
            // Shrinking and the tests of causes would learn nothing from cases that are declined.
            if (accepted.admits(problem_, failure.suspects[0])) failure.subject.range = accepted;
            if (outcome->status != Status::unsupported) ++at.tally.cases;
            return failure;
        }
        ++at.tally.cases;
        if (outcome->status == Status::timeout) break;  // each would take the whole limit
        ++at.next;
        if (++job.known_deaths >= most_known_deaths) ++current_;
    }
    return std::nullopt;
}

std::vector<Tally> Campaign::tallies() const {
    std::vector<Tally> tallies;
    for (std::size_t i = 0; i < std::min(current_ + 1, jobs_.size()); ++i) {
        const std::string_view name = stages_[jobs_[i].stage].name;
        if (tallies.empty() || tallies.back().stage != name) tallies.push_back({name});
        tallies.back().add(jobs_[i].progress.tally);
    }
    return tallies;
}

}  // namespace stringlab::verify
