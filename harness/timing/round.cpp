#include "harness/timing/round.hpp"

#include <alloca.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <limits>
#include <random>

#include "harness/cell/row_wire.hpp"
#include "harness/plugin/traits.hpp"
#include "harness/results/digest.hpp"
#include "harness/sandbox/child.hpp"
#include "harness/sandbox/foreign_code.hpp"
#include "harness/timing/contestant.hpp"
#include "harness/timing/stopwatch.hpp"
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

/// From nanoseconds a pass to nanoseconds a trial, to five digits.
void append_shares(const std::vector<double>& times, std::size_t among, std::vector<double>& to) {
    for (const double time : times) {
        const double share = time / static_cast<double>(among);
        const double scale = std::pow(10, std::max(0.0, 4 - std::floor(std::log10(share))));
        to.push_back(std::round(share * scale) / scale);
    }
}

/// The first pass of indexing or preparing keeps all that it builds, and pays for fresh pages; that
/// is lost in a millisecond a piece. The first search of a round grows the answers for all.
double hiding_first_work(Phase phase, const Stage& stage, bool first_contestant) {
    if (phase != Phase::search) return 1e-3 * static_cast<double>(stage.trials().size());
    return first_contestant ? std::numeric_limits<double>::infinity() : 0;
}

/// Runs in the child. The mark is the number, from 1, of the row whose algorithm is running.
[[gnu::noinline]] void time_rows(CellWork& work, const RunOptions& options) {
    const Cell& cell = *work.cell;
    const Measure& measure = cell.measure;
    std::vector<Row>& rows = work.rows;
    sandbox::renew(0);
    const CellInput input(cell, work.found);
    Stage stage(input, measure.placement, options.slack);
    const std::size_t trials = stage.trials().size();
    sandbox::renew(options.timeout_seconds * static_cast<double>(trials + 1));

    std::deque<Contestant> contestants;
    std::vector<Answer> answers(stage.searches().size());
    std::vector<bool> wrong(rows.size());
    std::vector<TimedTask> tasks;
    std::vector<std::pair<Row*, Phase>> owners;
    for (const std::size_t i : likely_fastest_first(cell.algorithms)) {
        if (rows[i].status != Status::ok) continue;
        sandbox::mark(i + 1);
        plugin::start(*cell.algorithms[i]);
        Contestant& contestant = contestants.emplace_back(*cell.algorithms[i], stage);
        for (const Phase phase : all_phases) {
            if (!cell.algorithms[i]->has(phase)) continue;
            const auto pass = [&, phase] {
                sandbox::renew();
                contestant.run(phase, answers);
            };
            const auto check = [&, phase, i] {
                if (cell.algorithms[i]->about.kind == Kind::plugin) sandbox::check_processes_left();
                if (phase != Phase::search) return;
                if (!are_right(answers, rows[i], *cell.problem, input)) wrong[i] = true;
            };
            tasks.push_back({[i] { sandbox::mark(i + 1); }, pass, check,
                             hiding_first_work(phase, stage, contestants.size() == 1)});
            owners.emplace_back(&rows[i], phase);
        }
    }
    const std::vector<Yardstick> yardsticks = yardsticks_for(measure, stage);
    for (const Yardstick& yardstick : yardsticks) {
        Contestant& contestant = contestants.emplace_back(yardstick.algorithm, stage);
        tasks.push_back(
            {[] { sandbox::mark(0); }, [&] { contestant.run(Phase::search, answers); }, [] {}});
    }

    const auto times =
        time_interleaved(tasks, measure.repetitions_in(work.rounds_timed), measure.least_seconds);
    for (std::size_t task = 0; task < owners.size(); ++task) {
        const auto [row, phase] = owners[task];
        append_shares(times[task], phase == Phase::index ? stage.texts().size() : trials,
                      row->time_ns[phase]);
        if (phase != Phase::search) continue;
        for (std::size_t i = 0; i < yardsticks.size(); ++i) {
            append_shares(times[owners.size() + i], trials, row->yardstick_ns[yardsticks[i].name]);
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
void time_rows_elsewhere(CellWork& work, const RunOptions& options) {
    std::random_device random;
    const auto offset = [&] { return std::size_t{16} * (1 + random() % 256); };
    std::vector<std::string> heap(64);
    for (std::string& block : heap) block.resize(offset());
    *static_cast<volatile char*>(alloca(offset())) = 0;
    time_rows(work, options);
}

}  // namespace

void time_round(CellWork& work, const RunOptions& options) {
    std::vector<Row>& rows = work.rows;
    const auto is_ok = [](const Row& row) { return row.status == Status::ok; };
    while (const std::size_t standing = std::count_if(rows.begin(), rows.end(), is_ok)) {
        prepare_stopwatch();
        const auto time = [&] {
            time_rows_elsewhere(work, options);
            return rows;
        };
        auto ending = sandbox::call<std::vector<Row>>(
            {.seconds = options.timeout_seconds, .memory = options.memory_bytes * standing}, time);
        if (ending.status == Status::ok) {
            rows = *std::move(ending.value);
            break;
        }
        for (std::size_t i = 0; i < rows.size(); ++i) {
            if (!is_ok(rows[i]) || (ending.mark != 0 && ending.mark != i + 1)) continue;
            rows[i].fail(ending.mark == 0 ? Status::error : ending.status,
                         "while timing: " + ending.message);
        }
    }
    ++work.rounds_timed;
}

}  // namespace stringlab
