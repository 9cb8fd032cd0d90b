#include "harness/measure/progress.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>

namespace stringlab {
namespace {

/// A guess in seconds. Only the proportions matter: the pace so far scales it.
double cost_of(const Cell& cell) {
    if (cell.source.origin == SourceSpec::Origin::unavailable) return 0;
    const double n = static_cast<double>(
        cell.recipe.n ? *cell.recipe.n : cell.source.source->whole()->symbols.size());
    const bool one_trial = cell.source.origin != SourceSpec::Origin::source;
    const double pass = 4e-9 * n * (cell.recipe.pair ? std::max(1.0, n / 64) : 1) *
                        static_cast<double>(one_trial ? 1 : cell.recipe.trials);
    const double timed = static_cast<double>(cell.measure.time ? cell.measure.repetitions : 0);
    return static_cast<double>(cell.algorithms.size()) *
           (0.003 + pass + timed * (pass + 3 * cell.measure.least_seconds));
}

}  // namespace

void Progress::expect(const Cell& cell) {
    ++cells_;
    cost_ += cost_of(cell);
}

void Progress::stepped(const Cell& cell) {
    cost_done_ += cost_of(cell) / static_cast<double>(1 + cell.measure.rounds);
}

void Progress::show(const std::string& experiment) {
    if (::isatty(STDERR_FILENO) == 0) return;
    std::string left;
    if (cost_done_ > 0) {
        const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start_;
        const long seconds = std::lround(spent.count() * (cost_ / cost_done_ - 1));
        left = fmt::format(", about {}:{:02} left", seconds / 60, seconds % 60);
    }
    fmt::print(stderr, "\r\x1b[K{} of {} cells{}: {:.30}", cells_done_, cells_, left, experiment);
    shown_ = true;
}

void Progress::clear() {
    if (shown_) std::fputs("\r\x1b[K", stderr);
    shown_ = false;
}

}  // namespace stringlab
