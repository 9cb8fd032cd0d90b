#include "harness/analyze/hub.hpp"

#include <algorithm>
#include <numeric>

namespace stringlab::analysis {
namespace {

/// A smaller probability is taken as 0, because subnormal numbers are slow.
constexpr double least_probability = 1e-100;

/// The probability of each state.
using Masses = std::vector<double>;

Masses masses_after_a_step(const Chain::Layer& layer, const Masses& masses) {
    Masses next(masses.size());
    for (std::size_t state = 0; state < masses.size(); ++state) {
        if (masses[state] < least_probability) continue;
        for (const Chain::Move& move : layer.from(state)) {
            next[move.to] += masses[state] * move.probability.high;
        }
    }
    return next;
}

Masses starting_masses(const Chain& chain) {
    Masses masses(chain.body.states());
    std::ranges::transform(chain.start, masses.begin(), &Ball::value);
    return masses;
}

}  // namespace

Id find_hub(const Chain& chain) {
    constexpr std::size_t steps = 128;
    Masses masses = starting_masses(chain);
    Masses visits(masses.size());
    for (std::size_t step = 0; step < steps; ++step) {
        masses = masses_after_a_step(chain.body, masses);
        if (step < steps / 2) continue;  // the first states may never come again
        for (std::size_t state = 0; state < visits.size(); ++state) visits[state] += masses[state];
    }
    return static_cast<Id>(std::ranges::max_element(visits) - visits.begin());
}

std::optional<std::size_t> steps_to_hub(const Chain& chain, Id hub, double negligible,
                                        std::size_t most) {
    Masses away = starting_masses(chain);
    away[hub] += 1;
    for (std::size_t steps = 1; steps <= most; ++steps) {
        away = masses_after_a_step(chain.body, away);
        away[hub] = 0;
        if (std::accumulate(away.begin(), away.end(), 0.0) <= negligible) return steps;
    }
    return std::nullopt;
}

}  // namespace stringlab::analysis
