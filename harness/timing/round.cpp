#include "harness/timing/round.hpp"

#include <alloca.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <limits>
#include <random>

#include "harness/cell/row_wire.hpp"
#include "harness/results/digest.hpp"
#include "harness/sandbox/child.hpp"
#include "harness/sandbox/foreign_code.hpp"
#include "harness/timing/stopwatch.hpp"
#include "harness/timing/timed_algorithm.hpp"
#include "harness/timing/yardsticks.hpp"

namespace stringlab {
namespace {

/// Are the answers of a timed pass right? They are if they are those that were checked. Where a
/// problem has several right answers, they need only agree with those in what it determines, and
/// are judged for the rest.
bool are_right(std::vector<Answer>& answers, const Row& checked, const Problem& problem,
               const CellInput& input) {
    Digest whole;
    for (Answer& answer : answers) {
        normalise(problem, answer);
        whole.add(answer);
    }
    if (whole.text() == checked.answer_digest) return true;
    if (problem.answer.is_determined()) return false;

    Digest determined;
    for (const Answer& answer : answers) determined.add(determined_part(problem.answer, answer));
    if (determined.text() != checked.determined_digest) return false;

    // Each answer is right in its determined part, and so can stand for the expected one.
    auto answer = answers.begin();
    for (const CellInput::Trial& trial : input.trials()) {
        for (const Bytes record : input.texts()[trial.text]) {
            if (!judge(problem, trial.query, record, *answer, *answer).empty()) return false;
            ++answer;
        }
    }
    return true;
}

/// To five significant digits, but never coarser than a whole number.
double rounded_time(double nanoseconds) {
    constexpr double significant_digits = 5;
    const double digits_before_point = std::floor(std::log10(nanoseconds)) + 1;
    const double scale = std::pow(10, std::max(0.0, significant_digits - digits_before_point));
    return std::round(nanoseconds * scale) / scale;
}

/// Appends the time of each pass, divided by the number of trials or texts in a pass.
void append_means(const std::vector<double>& times, std::size_t among, std::vector<double>& to) {
    for (const double time : times) to.push_back(rounded_time(time / static_cast<double>(among)));
}

/// How long a phase's first pass must take to count as a repetition.
double least_seconds_for_first_pass(Phase phase, const TimedInput& timed_input,
                                    bool first_algorithm) {
    // The first pass of indexing or preparing keeps all that it builds, and so also pays for page
    // faults. That cost is negligible once a trial takes over 1 ms.
    constexpr double seconds_per_trial = 1e-3;
    if (phase != Phase::search)
        return seconds_per_trial * static_cast<double>(timed_input.trials().size());
    // The round's first search also allocates the answers that all algorithms reuse.
    return first_algorithm ? std::numeric_limits<double>::infinity() : 0;
}

/// Runs in the child. It sets the sandbox's mark to the number, from 1, of the row whose algorithm
/// is running, so that the parent knows whom to blame for a crash. The mark 0 stands for our own
/// code.
[[gnu::noinline]] void time_rows(CellWork& work, const RunOptions& options) {
    const Cell& cell = *work.cell;
    const Measure& measure = cell.measure;
    std::vector<Row>& rows = work.rows;
    sandbox::renew(0);
    const CellInput input(cell, work.found);
    TimedInput timed_input(input, measure.placement, options.slack);
    const std::size_t trials = timed_input.trials().size();
    sandbox::renew(options.timeout_seconds * static_cast<double>(trials + 1));

    std::deque<TimedAlgorithm> timed_algorithms;
    std::vector<Answer> answers(timed_input.searches().size());
    std::vector<bool> wrong(rows.size());
    std::vector<TimedTask> tasks;
    std::vector<std::pair<Row*, Phase>> owners;
    for (const std::size_t i : likely_fastest_first(cell.algorithms)) {
        if (rows[i].status != Status::ok) continue;
        sandbox::mark(i + 1);
        cell.algorithms[i]->engine->start();
        TimedAlgorithm& timed = timed_algorithms.emplace_back(*cell.algorithms[i], timed_input);
        for (const Phase phase : all_phases) {
            if (!cell.algorithms[i]->has(phase)) continue;
            const auto pass = [&, phase] {
                sandbox::renew();
                timed.run(phase, answers);
            };
            const auto check = [&, phase, i] {
                if (cell.algorithms[i]->traits().foreign) sandbox::check_processes_left();
                if (phase != Phase::search) return;
                if (!are_right(answers, rows[i], *cell.problem, input)) wrong[i] = true;
            };
            tasks.push_back(
                {[i] { sandbox::mark(i + 1); }, pass, check,
                 least_seconds_for_first_pass(phase, timed_input, timed_algorithms.size() == 1)});
            owners.emplace_back(&rows[i], phase);
        }
    }
    const std::vector<Yardstick> yardsticks = yardsticks_for(measure, timed_input);
    for (const Yardstick& yardstick : yardsticks) {
        TimedAlgorithm& timed = timed_algorithms.emplace_back(yardstick.algorithm, timed_input);
        tasks.push_back(
            {[] { sandbox::mark(0); }, [&] { timed.run(Phase::search, answers); }, [] {}});
    }

    const auto times =
        time_interleaved(tasks, measure.repetitions_in(work.rounds_timed), measure.least_seconds);
    for (std::size_t task = 0; task < owners.size(); ++task) {
        const auto [row, phase] = owners[task];
        append_means(times[task], phase == Phase::index ? timed_input.texts().size() : trials,
                     row->time_ns[phase]);
        if (phase != Phase::search) continue;
        for (std::size_t i = 0; i < yardsticks.size(); ++i) {
            append_means(times[owners.size() + i], trials, row->yardstick_ns[yardsticks[i].name]);
        }
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (wrong[i]) {
            rows[i].fail(Status::wrong_answer, "gave another answer when timed than when checked");
        }
    }
}

/// A forked child inherits its parent's stack and heap. Two runs would have them at other offsets,
/// which changes times, so each round gets offsets of its own.
void time_rows_at_random_offsets(CellWork& work, const RunOptions& options) {
    std::random_device random;
    constexpr std::size_t alignment = 16;
    constexpr std::size_t page_size = 4096;
    const auto offset = [&] { return alignment * (1 + random() % (page_size / alignment)); };
    std::vector<std::string> heap_padding(64);
    for (std::string& block : heap_padding) block.resize(offset());
    auto* const stack_padding = static_cast<volatile char*>(alloca(offset()));
    *stack_padding = 0;  // or the compiler would drop it
    time_rows(work, options);
}

}  // namespace

void time_round(CellWork& work, const RunOptions& options) {
    std::vector<Row>& rows = work.rows;
    const auto is_ok = [](const Row& row) { return row.status == Status::ok; };
    while (const std::size_t standing = std::count_if(rows.begin(), rows.end(), is_ok)) {
        prepare_stopwatch();
        const auto time = [&] {
            time_rows_at_random_offsets(work, options);
            return rows;
        };
        auto ending = sandbox::call<std::vector<Row>>(
            {.seconds = options.timeout_seconds, .memory = options.memory_bytes * standing}, time);
        if (ending.status == Status::ok) {
            rows = *std::move(ending.value);
            break;
        }
        for (std::size_t i = 0; i < rows.size(); ++i) {
            if (!is_ok(rows[i])) continue;
            const std::string message = "while timing: " + ending.message;
            if (ending.mark == 0) {  // our own code failed, so no row can be timed
                rows[i].fail(Status::error, message);
            } else if (ending.mark == i + 1) {
                rows[i].fail(ending.status, message);
            }
        }
    }
    ++work.rounds_timed;
}

}  // namespace stringlab
