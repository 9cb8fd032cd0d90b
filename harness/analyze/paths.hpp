#pragma once

#include <vector>

#include "harness/analyze/moments.hpp"

namespace stringlab::analysis {

/// A set of paths through a chain, as three sums over them.
struct Paths {
    Ball mass;    ///< of the probability
    Ball first;   ///< of probability · cost
    Ball second;  ///< of probability · cost²

    /// One path.
    static Paths single(const Ball& probability, const Ball& cost) {
        const Ball first = probability * cost;
        return {probability, first, first * cost};
    }

    /// True only if no path was ever added, since every operation leaves a radius.
    bool empty() const { return mass.magnitude() == 0; }

    /// With `cost` added to each.
    Paths plus(const Ball& cost) const {
        const Ball new_first = first + cost * mass;
        return {mass, new_first, second + cost * (first + new_first)};
    }

    Paths times(const Ball& probability) const {
        return {mass * probability, first * probability, second * probability};
    }

    /// Adds each path of `earlier` followed by each of `later`.
    void add_joined(const Paths& earlier, const Paths& later) {
        if (earlier.empty() || later.empty()) return;
        const Ball mixed = earlier.first * later.first;
        mass += earlier.mass * later.mass;
        first += earlier.mass * later.first + earlier.first * later.mass;
        second += (earlier.mass * later.second + earlier.second * later.mass) + (mixed + mixed);
    }

    void operator+=(const Paths& other) {
        mass += other.mass;
        first += other.first;
        second += other.second;
    }
};

/// The effort of `Paths::add_joined`.
inline constexpr double effort_of_a_join = 30;

/// A set of paths for each state.
using PathsByState = std::vector<Paths>;

/// The empty paths with which a text begins.
inline PathsByState starting_paths(const Chain& chain) {
    PathsByState paths(chain.body.states());
    for (std::size_t state = 0; state < chain.start.size(); ++state) {
        paths[state].mass = chain.start[state];
    }
    return paths;
}

/// All paths that end in a state, each followed by that state's `endings`.
inline Paths joined(const PathsByState& paths, const PathsByState& endings) {
    Paths all;
    for (std::size_t state = 0; state < paths.size(); ++state) {
        all.add_joined(paths[state], endings[state]);
    }
    return all;
}

/// The mean and variance of all paths of a text, whose costs were each lowered by `offset`. An
/// offset near the mean keeps the subtraction in the variance from cancelling digits.
inline Moments moments_from(const Paths& all, const Ball& offset) {
    return {.mean = all.first + offset, .variance = all.second - all.first * all.first};
}

/// The variance of a cost that may be off by up to `cost_error` on every path.
inline Ball widened_variance(const Ball& variance, double cost_error) {
    const double deviation = std::sqrt(variance.magnitude());
    return variance.widened(rounded_up(cost_error * (2 * deviation + cost_error)));
}

}  // namespace stringlab::analysis
