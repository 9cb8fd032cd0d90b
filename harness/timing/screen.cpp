#include "harness/timing/screen.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <optional>

#include "harness/cell/row_wire.hpp"
#include "harness/sandbox/child.hpp"
#include "harness/timing/contestant.hpp"
#include "harness/timing/own_clock.hpp"

namespace stringlab {
namespace {

constexpr double forever = std::numeric_limits<double>::infinity();
/// A shorter pass says too little, and costs too little to be worth dropping.
constexpr double seconds_always_allowed = 0.01;

double seconds_of(const auto& work) {
    return std::chrono::duration<double>(own_time_of(work)).count();
}

/// One pass in a child, which is ended once it is too slow; its search then took forever. Nothing
/// if it failed in another way.
std::optional<Screen::Pass> try_pass(const Algorithm& algorithm, Stage& stage, const Screen& screen,
                                     const RunOptions& options) {
    const double timeout = options.timeout_seconds * static_cast<double>(stage.trials().size());
    const auto run_pass = [&](const sandbox::Report<Screen::Pass>& report) {
        Contestant contestant(algorithm, stage);
        std::vector<Answer> answers(stage.searches().size());
        Screen::Pass own{0, forever};
        for (const Phase phase : {Phase::index, Phase::prepare}) {
            if (!algorithm.has(phase)) continue;
            own.preparation += seconds_of([&] { contestant.run(phase, answers); });
        }
        const double limit = screen.longest_search(own.preparation);
        if (limit < timeout) report(own);  // which stands if the search is ended
        own.search = 0;
        for (const Stage::Stretch stretch : stage.stretches()) {
            // The sandbox's clock runs on while the stretch is prepared again, and while its
            // text is moved, at a gigabyte a second or more.
            const auto bytes = static_cast<double>(stage.searches()[stretch.first].text.size());
            const double setting_up = std::min(own.preparation, 0.01) + 1e-9 * bytes;
            sandbox::renew(std::min(timeout, limit + setting_up));
            own.search += seconds_of([&] { contestant.search(stretch, answers); });
            if (own.search <= limit) continue;
            own.search = forever;
            break;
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
    Stage stage(input, measure.placement, options.slack);
    Screen screen(measure.screen);
    std::vector<std::pair<std::size_t, Screen::Pass>> passes;
    for (const std::size_t i : likely_fastest_first(cell.algorithms)) {
        const Algorithm& algorithm = *cell.algorithms[i];
        // No answer has been checked yet, so a plug-in must not set the pace.
        if (work.rows[i].status != Status::ok || algorithm.about.kind == Kind::plugin) continue;
        if (const auto pass = try_pass(algorithm, stage, screen, options)) {
            screen.add(*pass);
            passes.emplace_back(i, *pass);
        }
    }
    for (const auto& [i, pass] : passes) {
        Row& row = work.rows[i];
        if (!screen.too_slow(pass) || measure.spared.contains(row.algorithm)) continue;
        // One disturbance must not cost a rival its place.
        const auto again = try_pass(*cell.algorithms[i], stage, screen, options);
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
