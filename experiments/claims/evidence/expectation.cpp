#include "experiments/claims/evidence/expectation.hpp"

#include <fmt/format.h>

#include <cmath>
#include <stdexcept>

namespace stringlab::claims {
namespace {

constexpr std::size_t fewest_trials = 200;
constexpr double normal_quantile = 3.2905;  // leaves 0.05% on each side

Evidence judged(const Estimate& estimate, bool passed, const std::string& finding) {
    return {.passed = passed,
            .measured = estimate.text() + ", which " + finding,
            .method = fmt::format("the mean of {} seeded trials with its 99.9% confidence interval",
                                  shown(static_cast<double>(estimate.trials)))};
}

std::string relation(const Estimate& estimate, double value) {
    return (estimate.allows(value)  ? "includes "
            : estimate.mean > value ? "is above "
                                    : "is below ") +
           shown(value);
}

Line level(const Estimate& estimate, double value, Line::Kind kind) {
    const auto& points = estimate.progress.points;
    return {shown(value), kind, {{points.front().first, value}, {points.back().first, value}}};
}

Series settling(const Estimate& estimate, std::vector<Line> levels) {
    levels.insert(levels.begin(), estimate.progress);
    return {estimate.what, "trials", "mean", false, false, std::move(levels)};
}

}  // namespace

std::string Estimate::text() const {
    const std::string rounded =
        margin >= 10 ? shown(std::round(margin)) : fmt::format("{:.2g}", margin);
    return fmt::format("{}: {} ± {}", what, shown(mean), rounded);
}

Estimate estimate(std::string what, std::size_t trials,
                  const std::function<double(generators::Random&)>& trial) {
    if (trials < fewest_trials) throw std::logic_error("too few trials for a normal interval");
    generators::Random random(1, "claims");
    Line progress{"mean so far"};
    double mean = 0;
    double squares = 0;  // of the distances from the mean (Welford 1962)
    for (std::size_t done = 1; done <= trials; ++done) {
        const double value = trial(random);
        const double distance = value - mean;
        mean += distance / static_cast<double>(done);
        squares += distance * (value - mean);
        if ((trials - done) % (trials / 20) == 0) progress.points.emplace_back(done, mean);
    }
    const auto count = static_cast<double>(trials);
    return {std::move(what), mean, normal_quantile * std::sqrt(squares / (count - 1) / count),
            trials, progress};
}

Evidence expectation(const Estimate& estimate, double expected, double rival) {
    return plotted(judged(estimate, estimate.allows(expected) && !estimate.allows(rival),
                          relation(estimate, expected) + " and " + relation(estimate, rival)),
                   settling(estimate, {level(estimate, expected, Line::Kind::theory),
                                       level(estimate, rival, Line::Kind::rival)}));
}

Evidence above(const Estimate& estimate, double value) {
    return plotted(
        judged(estimate, estimate.mean - estimate.margin > value, relation(estimate, value)),
        settling(estimate, {level(estimate, value, Line::Kind::rival)}));
}

Evidence below(const Estimate& estimate, double value) {
    return judged(estimate, estimate.mean + estimate.margin < value, relation(estimate, value));
}

}  // namespace stringlab::claims
