#include "harness/timing/screen.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <optional>

#include "harness/cell/row_wire.hpp"
#include "harness/sandbox/child.hpp"
#include "harness/timing/own_clock.hpp"
#include "harness/timing/timed_algorithm.hpp"

namespace stringlab {
namespace {

constexpr double forever = std::numeric_limits<double>::infinity();
/// A shorter pass is too noisy to judge by, and timing its algorithm costs little anyway.
constexpr double seconds_always_allowed = 0.01;

double seconds_of(const auto& work) {
    return std::chrono::duration<double>(own_time_of(work)).count();
}

/// Times one pass in a child. The child is ended once the search is too slow, and the search's time
/// is then infinite. Returns nothing if the algorithm failed in another way.
std::optional<Screen::Pass> try_pass(const Algorithm& algorithm, TimedInput& timed_input,
                                     const Screen& screen, const RunOptions& options) {
    const double timeout =
        options.timeout_seconds * static_cast<double>(timed_input.trials().size());
    const auto run_pass = [&](const sandbox::Report<Screen::Pass>& report) {
        TimedAlgorithm timed(algorithm, timed_input);
        std::vector<Answer> answers(timed_input.searches().size());
        Screen::Pass own{0, forever};
        for (const Phase phase : {Phase::index, Phase::prepare}) {
            if (!algorithm.has(phase)) continue;
            own.preparation += seconds_of([&] { timed.run(phase, answers); });
        }
        const double limit = screen.longest_search(own.preparation);
        if (limit < timeout) report(own);  // in case the child is ended during the search
        own.search = 0;
        for (const TimedInput::Batch batch : timed_input.batches()) {
            // The sandbox's clock runs on while the batch is prepared again and its text is moved.
            constexpr double most_seconds_to_prepare = 0.01;
            constexpr double most_seconds_to_move_a_byte = 1e-9;
            const auto bytes = static_cast<double>(timed_input.searches()[batch.first].text.size());
            const double setting_up = std::min(own.preparation, most_seconds_to_prepare) +
                                      most_seconds_to_move_a_byte * bytes;
            sandbox::renew(std::min(timeout, limit + setting_up));
            own.search += seconds_of([&] { timed.search(batch, answers); });
            if (own.search > limit) {
                own.search = forever;
                break;
            }
        }
        report(own);
    };
    const auto pass = sandbox::call<Screen::Pass>(
        {.seconds = timeout, .memory = options.memory_bytes, .silent = true}, run_pass);
    return pass.status == Status::ok || pass.status == Status::timeout ? pass.value : std::nullopt;
}

/// Runs in a child.
std::vector<Row> screened_rows(CellWork& work, const RunOptions& options) {
    const Cell& cell = *work.cell;
    const Measure& measure = cell.measure;
    const CellInput input(cell, work.found);
    TimedInput timed_input(input, measure.placement, options.slack);
    Screen screen(measure.screen);
    std::vector<std::pair<std::size_t, Screen::Pass>> passes;
    for (const std::size_t i : likely_fastest_first(cell.algorithms)) {
        const Algorithm& algorithm = *cell.algorithms[i];
        // No answer has been checked yet, and a wrong plug-in could be too fast for all others.
        if (work.rows[i].status != Status::ok || algorithm.traits().foreign) continue;
        if (const auto pass = try_pass(algorithm, timed_input, screen, options)) {
            screen.add(*pass);
            passes.emplace_back(i, *pass);
        }
    }
    for (const auto& [i, pass] : passes) {
        Row& row = work.rows[i];
        if (!screen.too_slow(pass) || measure.spared.contains(row.algorithm)) continue;
        // It gets a second try, in case something else on the machine disturbed the first.
        const auto again = try_pass(*cell.algorithms[i], timed_input, screen, options);
        if (!again || !screen.too_slow(*again)) continue;
        row.fail(Status::skipped,
                 fmt::format("screened out: over {} times as slow as the second fastest",
                             measure.screen));
        row.screened = true;
    }
    return work.rows;
}

}  // namespace

void Screen::add(Pass pass) {
    const auto insert = [](std::vector<double>& times, double time) {
        times.insert(std::upper_bound(times.begin(), times.end(), time), time);
    };
    insert(searches_, pass.search);
    insert(totals_, pass.preparation + pass.search);
}

double Screen::longest_search(double preparation) const {
    if (searches_.size() < 2) return forever;
    return std::max(
        {seconds_always_allowed, factor_ * searches_[1], factor_ * totals_[1] - preparation});
}

void screen_cell(CellWork& work, const RunOptions& options) {
    if (work.cell->measure.screen == 0 || work.rows.size() <= 2) return;
    // If the input cannot be made, the checked pass says why.
    auto screened =
        sandbox::call<std::vector<Row>>({}, [&] { return screened_rows(work, options); });
    if (screened.value) work.rows = *std::move(screened.value);
}

}  // namespace stringlab
