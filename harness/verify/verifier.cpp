#include "harness/verify/verifier.hpp"

#include <algorithm>
#include <cmath>
#include <ctime>

#include "harness/sandbox/child.hpp"
#include "harness/verify/drawing.hpp"

namespace stringlab::verify {
namespace {

/// The default effort, which the stages share. Work is estimated from the sizes, so that the same
/// cases run on every machine; the processor time ends a stage only if that estimate is far off.
/// A quarter of each stage runs whatever the estimate says.
constexpr double default_work = 8e8;
#ifdef STRINGLAB_SANITIZED
constexpr double default_seconds = 60;
#else
constexpr double default_seconds = 6;
#endif

std::vector<Stage> stages_of(const Problem& problem, const Options& options) {
    const std::uint64_t seed = options.seed;
    std::vector<Stage> stages{small_inputs(problem),        boundaries(problem, seed),
                              random_inputs(problem, seed), several_texts(problem, seed),
                              many_matches(problem, seed),  long_inputs(problem, seed),
                              relations(problem, seed)};
    if (!options.cases) return stages;
    // A number of cases is shared in proportion to the sizes, and the endless stage takes the rest.
    double usual = 0;
    for (const Stage& stage : stages) usual += static_cast<double>(stage.size);
    const double scale = std::min(1.0, static_cast<double>(*options.cases) / usual);
    std::size_t left = *options.cases;
    for (Stage& stage : stages) {
        if (stage.endless) continue;
        const auto share =
            static_cast<std::size_t>(std::ceil(static_cast<double>(stage.size) * scale));
        left -= stage.size = std::min(left, share);
    }
    std::ranges::find(stages, true, &Stage::endless)->size = left;
    return stages;
}

/// One stage on one vector target.
struct Job {
    Subject subject;
    const Stage* stage = nullptr;
    Tally tally;
    std::optional<Outcome> failure;
    std::size_t failed_at = 0;
};

/// The counts travel in the child's mark, so that they outlive a crash without a system call.
struct Position {
    std::uint32_t index = 0;
    std::uint32_t unsupported = 0;

    std::uint64_t packed() const { return std::uint64_t{unsupported} << 32 | index; }
    static Position of(std::uint64_t mark) {
        return {static_cast<std::uint32_t>(mark), static_cast<std::uint32_t>(mark >> 32)};
    }
};

/// Runs in the child. It sends the status of each test that fails or is skipped, with the message,
/// and `timeout` if the stage's time is up.
void run_stage(const Job& job, bool budgeted, double targets) {
    const auto tell = [](Status status, const std::string& message = {}) {
        sandbox::send(static_cast<char>(status) + message);
    };
    const Stage& stage = *job.stage;
    Examiner examiner(job.subject);
    double work = default_work * stage.share / std::sqrt(targets);
    const double ticks = default_seconds * stage.share / std::sqrt(targets) * CLOCKS_PER_SEC;
    std::size_t next_look = 1;
    for (Position at; at.index < stage.size;) {
        const Test test = stage.test(at.index);
        const Outcome outcome = examiner.examine(test);
        if (is_failure(outcome.status)) return tell(outcome.status, outcome.message);
        if (outcome.status == Status::skipped) tell(Status::skipped);
        if (outcome.status == Status::unsupported) ++at.unsupported;
        if (outcome.status == Status::ok)
            work -= work_allowed(*job.subject.algorithm, test.trial.input);
        ++at.index;
        sandbox::mark(at.packed());
        if (!budgeted || at.index == stage.size) continue;
        if (work < 0 && at.index >= stage.size / 4) return;
        if (at.index < next_look) continue;
        next_look += 1 + at.index / 16;  // reading the clock is a system call
        if (static_cast<double>(std::clock()) > ticks) return tell(Status::timeout);
    }
}

void start(sandbox::Pool& pool, std::vector<Job>& jobs, std::size_t number, const Options& options,
           double targets) {
    Job& job = jobs[number];
    const auto skipped = std::make_shared<std::size_t>(0);
    const auto work = [&, number, targets] {
        const bool moot = std::any_of(jobs.begin(), jobs.begin() + number, [](const Job& earlier) {
            return earlier.failure.has_value();
        });
        if (!moot) run_stage(job, !options.cases, targets);
    };
    const auto on_message = [&job, skipped](std::string_view message) {
        const auto status = static_cast<Status>(message[0]);
        if (status == Status::skipped) {
            ++*skipped;
        } else if (status == Status::timeout) {
            job.tally.out_of_time = true;
        } else {
            job.failure = {status, std::string(message.substr(1))};
        }
    };
    const auto on_end = [&job, skipped](const sandbox::Ending& ending) {
        if (ending.status != Status::ok) job.failure = {ending.status, ending.message};
        const Position at = Position::of(ending.mark);
        job.failed_at = at.index;
        job.tally.cases = at.index - *skipped + (job.failure ? 1 : 0);
        job.tally.unsupported = at.unsupported;
    };
    pool.start({.seconds = options.timeout_seconds, .memory = options.memory_bytes, .silent = true},
               work, on_message, on_end);
}

/// The failed test, its relative, and the test after the text that came before it.
std::vector<Trial> suspects_of(const Job& job) {
    const Test test = job.stage->test(job.failed_at);
    std::vector<Trial> suspects{test.trial};
    if (test.relative) suspects.push_back({test.relative->input});
    if (job.failed_at > 0) {
        Trial later = test.trial;
        later.earlier.insert(later.earlier.begin(),
                             job.stage->test(job.failed_at - 1).trial.input.text);
        if (is_valid(*job.subject.algorithm->problem, later)) suspects.push_back(std::move(later));
    }
    return suspects;
}

Verdict verdict_on(const Algorithm& algorithm, const Catalog& catalog, const Options& options) {
    Verdict verdict{.algorithm = &algorithm};
    if (algorithm.about.kind == Kind::tuned) verdict.targets = options.targets;
    const std::vector<std::string> targets =
        verdict.targets.empty() ? std::vector<std::string>(1) : verdict.targets;
    const std::vector<Stage> stages = stages_of(*algorithm.problem, options);
    std::vector<Job> jobs;
    for (const Stage& stage : stages) {
        for (const std::string& target : targets) {
            jobs.push_back({{&algorithm, &catalog, target, options.slack, options.timeout_seconds,
                             options.memory_bytes},
                            &stage});
        }
    }
    sandbox::Pool pool(options.jobs);
    for (std::size_t i = 0; i < jobs.size(); ++i) {
        start(pool, jobs, i, options, static_cast<double>(targets.size()));
    }
    pool.finish();

    for (const Job& job : jobs) {
        if (job.subject.target == targets.front()) verdict.stages.push_back({job.stage->name});
        Tally& tally = verdict.stages.back();
        tally.cases += job.tally.cases;
        tally.unsupported += job.tally.unsupported;
        tally.out_of_time = tally.out_of_time || job.tally.out_of_time;
        if (!job.failure) continue;
        verdict.finding = investigate(job.subject, suspects_of(job), *job.failure);
        verdict.status = verdict.finding->outcome.status;
        return verdict;
    }
    const Tally total = verdict.total();
    if (total.cases == total.unsupported) verdict.status = Status::unsupported;
    return verdict;
}

}  // namespace

Tally Verdict::total() const {
    Tally sum;
    for (const Tally& tally : stages) {
        sum.cases += tally.cases;
        sum.unsupported += tally.unsupported;
        sum.out_of_time = sum.out_of_time || tally.out_of_time;
    }
    return sum;
}

void verify(const std::vector<const Algorithm*>& algorithms, const Catalog& catalog,
            const Options& options, const std::function<void(Verdict)>& done) {
    for (const Algorithm* algorithm : algorithms) done(verdict_on(*algorithm, catalog, options));
}

}  // namespace stringlab::verify
