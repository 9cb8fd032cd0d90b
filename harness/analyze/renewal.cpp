#include "harness/analyze/renewal.hpp"

#include <algorithm>
#include <bit>

#include "harness/analyze/digits.hpp"
#include "harness/analyze/hub.hpp"

namespace stringlab::analysis {
namespace {

/// Bounds the cost of any path, and its distance from any mean.
double highest_total_cost(const Chain& chain, std::uint64_t steps) {
    return chain.highest_cost * static_cast<double>(steps + chain.tail.size());
}

double effort_of_renewal(const Chain& chain, std::uint64_t steps, std::size_t longest_round) {
    const auto length = static_cast<double>(longest_round);
    const auto size = static_cast<double>(chain.body.moves.size() + chain.body.states());
    const auto squarings = static_cast<double>(std::bit_width(steps / longest_round));
    constexpr double effort_of_both_passages = 16;  // for one move or state, and one step
    return length *
           (effort_of_both_passages * size + effort_of_a_join * length * (2 + 1.5 * squarings));
}

/// About the mean cost per step. Any offset gives right bounds, and this one gives tight ones.
DoubleDouble cost_per_step(const Series& rounds) {
    DoubleDouble cost;
    DoubleDouble length;
    for (std::size_t t = 0; t < rounds.size(); ++t) {
        cost += rounds[t].first.middle;
        length += rounds[t].mass.middle * static_cast<double>(t);
    }
    return length.high > 0 ? cost / length : 0;
}

void subtract_from_each_step(Series& series, const Ball& cost) {
    for (std::size_t t = 0; t < series.size(); ++t) {
        if (!series[t].empty()) series[t] = series[t].plus(-cost * static_cast<double>(t));
    }
}

/// Term t of the product of two series.
Paths product_term(const Series& a, const Series& b, std::size_t t) {
    const std::size_t begin = t < b.size() ? 0 : t - b.size() + 1;
    const std::size_t end = std::min(t + 1, a.size());
    Paths sum;
    for (std::size_t i = begin; i < end; ++i) sum.add_joined(a[i], b[t - i]);
    return sum;
}

Series square_of(const Series& series) {
    Series square(2 * series.size() - 1);
    for (std::size_t i = 0; i < series.size(); ++i) {
        if (series[i].empty()) continue;
        square[2 * i].add_joined(series[i], series[i]);
        const Paths twice = series[i].times(2);
        for (std::size_t j = 0; j < i; ++j) square[i + j].add_joined(twice, series[j]);
    }
    return square;
}

/// The polynomial x^power modulo the characteristic polynomial of the recurrence `rounds`. With
/// these coefficients w, term power + j of the recurrence is the sum of w[i] times term i + j.
Series power_modulo(const Series& rounds, std::uint64_t power) {
    const std::size_t order = rounds.size() - 1;
    Series result{{1, 0, 0}};
    for (int bit = static_cast<int>(std::bit_width(power)) - 1; bit >= 0; --bit) {
        result = square_of(result);
        if ((power >> bit) % 2 == 1) result.insert(result.begin(), Paths{});  // times x
        while (result.size() > order) {
            const Paths leading = result.back();
            result.pop_back();
            for (std::size_t j = 1; j <= order; ++j) {
                result[result.size() - j].add_joined(leading, rounds[j]);
            }
        }
    }
    return result;
}

/// The paths that take the lead to the hub, then any number of rounds, and end after `steps`.
STRINGLAB_USES_FMA Paths whole_paths(const Passage& lead, const Passage& round,
                                     std::uint64_t steps) {
    const std::size_t lead_steps = lead.arriving.size();
    Series from_hub;  // to the end of the text, by the steps that are left
    while (from_hub.size() < round.arriving.size() + lead_steps) {
        const std::size_t t = from_hub.size();
        Paths paths = product_term(round.arriving, from_hub, t);
        if (t < round.ending.size()) paths += round.ending[t];
        from_hub.push_back(paths);
    }
    Paths all;
    if (steps < from_hub.size()) {
        all = product_term(lead.arriving, from_hub, steps);
        if (steps < lead.ending.size()) all += lead.ending[steps];
        return all;
    }
    const Series weights = power_modulo(round.arriving, steps - lead_steps);
    for (std::size_t i = 0; i < weights.size(); ++i) {
        all.add_joined(weights[i], product_term(lead.arriving, from_hub, lead_steps + i));
    }
    return all;
}

}  // namespace

std::optional<RenewalPlan> plan_renewal(const Chain& chain, Id hub, std::uint64_t steps,
                                        double variance, double budget) {
    std::size_t affordable = 0;
    while (effort_of_renewal(chain, steps, affordable + 1) <= budget) ++affordable;
    // An error in one round counts once for each round of the text.
    const double tolerance = tolerance_for(variance) / static_cast<double>(steps + 1);
    const double highest = std::max(1.0, highest_total_cost(chain, steps));
    const double negligible = tolerance / (8 * highest * highest);
    const std::optional<std::size_t> longest = steps_to_hub(chain, hub, negligible, affordable);
    if (!longest) return std::nullopt;
    return RenewalPlan{{.hub = hub,
                        .longest = *longest,
                        .negligible = negligible,
                        .error_of_mass = tolerance / (16 * std::max(variance, chain.highest_cost)),
                        .error_of_second = tolerance / 16},
                       effort_of_renewal(chain, steps, *longest)};
}

Moments moments_by_renewal(const Chain& chain, const PathsByState& endings, std::uint64_t steps,
                           const RenewalPlan& plan) {
    std::vector<Ball> at_hub(endings.size());
    at_hub[plan.limits.hub] = 1;
    Passage round = passage_from(at_hub, chain, endings, plan.limits);
    Passage lead = passage_from(chain.start, chain, endings, plan.limits);

    const Ball offset(cost_per_step(round.arriving), 0);
    for (Series* series : {&round.arriving, &round.ending, &lead.arriving, &lead.ending}) {
        subtract_from_each_step(*series, offset);
    }
    Paths all = whole_paths(lead, round, steps);

    // A text has one lead and at most `steps` rounds, and is left out if one of them was dropped.
    const double left_out = lead.dropped + round.dropped * static_cast<double>(steps);
    const double highest = highest_total_cost(chain, steps);
    all.first = all.first.widened(rounded_up(left_out * highest));
    all.second = all.second.widened(rounded_up(left_out * highest * highest));
    return moments_from(all, offset * static_cast<double>(steps));
}

}  // namespace stringlab::analysis
