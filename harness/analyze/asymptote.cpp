#include "harness/analyze/asymptote.hpp"

#include <algorithm>

#include "harness/analyze/digits.hpp"

namespace stringlab::analysis {
namespace {

/// A number for each state, or for each move.
using Balls = std::vector<Ball>;

double largest_magnitude(const Balls& balls) {
    return std::ranges::max(balls, {}, &Ball::magnitude).magnitude();
}

/// For each state, the mean of `term` over its moves, which it is given by their indices.
template <class Term>
Balls mean_over_moves(const Chain& chain, const Term& term) {
    const Chain::Layer& body = chain.body;
    Balls means(body.states());
    for (std::size_t state = 0; state < means.size(); ++state) {
        const std::size_t first = body.first[state];
        if (body.from(state).size() == 1) {
            means[state] = term(first);
            continue;
        }
        for (std::size_t i = first; i < body.first[state + 1]; ++i) {
            means[state] += chain.probability(body.moves[i]) * term(i);
        }
    }
    return means;
}

/// In every state, reward + P bias - bias lies in `gain`. So does the stationary mean reward.
struct PoissonSolution {
    Balls bias;  ///< without radii: any bias is right, with the gain that is computed from it
    Ball gain;
};

PoissonSolution solve_poisson(const Chain& chain, const Elimination& elimination,
                              const Balls& reward) {
    std::vector<DoubleDouble> middles(reward.size());
    std::ranges::transform(reward, middles.begin(), &Ball::middle);
    Balls bias;
    bias.reserve(reward.size());
    for (const DoubleDouble value : elimination.bias(std::move(middles))) {
        bias.emplace_back(value, 0);
    }
    const Balls next =
        mean_over_moves(chain, [&](std::size_t i) { return bias[chain.body.moves[i].to]; });
    Ball gain((reward[0] + next[0] - bias[0]).middle, 0);
    for (std::size_t state = 0; state < reward.size(); ++state) {
        const Ball off = reward[state] + next[state] - bias[state] - Ball(gain.middle, 0);
        if (!std::isfinite(off.magnitude())) return {bias, Ball::unknown()};
        gain.radius = std::max(gain.radius, rounded_up(off.magnitude()));
    }
    return {bias, gain};
}

/// For each move, by how much its cost and its target's bias exceed their mean over the state's
/// moves. Their sum along a path is a martingale.
Balls innovations_of(const Chain& chain, const Balls& bias) {
    Balls innovations;
    innovations.reserve(chain.body.moves.size());
    for (const Chain::Move& move : chain.body.moves) {
        innovations.push_back(bias[move.to] + move.cost);
    }
    const Balls means = mean_over_moves(chain, [&](std::size_t i) { return innovations[i]; });
    for (std::size_t state = 0; state < means.size(); ++state) {
        for (std::size_t i = chain.body.first[state]; i < chain.body.first[state + 1]; ++i) {
            innovations[i] = innovations[i] - means[state];
        }
    }
    return innovations;
}

}  // namespace

/// With the bias h of the costs, a path of N steps costs N · rate + h(first state) + M + Y. Here M
/// is the sum of its innovations, and Y is the cost of the tail less h(last state). Then
///
///     variance = Var h(first) + Var M + Var Y + 2 Cov(M, Y) + 2 Cov(h(first), Y).
///
/// Var M is the sum of the innovations' variances along the path. With the bias k of those, it is
/// N · their gain + E k(first) - E k(last). With the bias z of Y, Cov(M, Y) tends to the stationary
/// mean of innovation · z(target). The last covariance tends to 0.
Asymptote asymptote_of(const Chain& chain, const Elimination& elimination,
                       const PathsByState& endings, std::uint64_t steps) {
    const std::vector<Chain::Move>& moves = chain.body.moves;
    const std::size_t states = chain.body.states();
    const auto solve = [&](const Balls& reward) {
        return solve_poisson(chain, elimination, reward);
    };
    const auto [h, rate] =
        solve(mean_over_moves(chain, [&](std::size_t i) { return Ball(moves[i].cost); }));
    const Balls innovations = innovations_of(chain, h);
    const auto [k, variance_rate] = solve(
        mean_over_moves(chain, [&](std::size_t i) { return innovations[i] * innovations[i]; }));

    Balls y(states);
    Balls y_squared(states);
    for (std::size_t state = 0; state < states; ++state) {
        const Paths ending = endings[state].plus(-h[state]);
        y[state] = ending.first;
        y_squared[state] = ending.second;
    }
    const PoissonSolution of_y = solve(y);
    const Balls& z = of_y.bias;
    Balls at_end =
        mean_over_moves(chain, [&](std::size_t i) { return innovations[i] * z[moves[i].to]; });
    for (std::size_t state = 0; state < states; ++state) {
        at_end[state] = 2 * at_end[state] + y_squared[state] - k[state];
    }

    Paths at_start;
    for (std::size_t state = 0; state < chain.start.size(); ++state) {
        at_start += Paths::single(chain.start[state], h[state]);
        at_start.second += chain.start[state] * k[state];
    }
    const auto n = static_cast<double>(steps);
    const Ball mean = rate * n + at_start.first + of_y.gain;
    const Ball variance = variance_rate * n + at_start.second - at_start.first * at_start.first +
                          solve(at_end).gain - of_y.gain * of_y.gain;

    // To take the stationary law for that of a late state is wrong by at most the distance times
    // the range of what is averaged. Cov(M, Y) is a sum of N such terms, and z stands for their
    // sum.
    const double largest_y = largest_magnitude(y);
    const double largest_innovation = largest_magnitude(innovations);
    const double error_per_distance =
        largest_innovation * (8 * n * largest_y + 4 * largest_magnitude(z)) +
        largest_y * (4 * largest_magnitude(h) + 4 * largest_y + 2) +
        2 * (largest_magnitude(y_squared) + largest_magnitude(k));
    const double by_mixing =
        std::min(tolerance_for(mean.magnitude()), tolerance_for(variance.magnitude())) / 2;
    const double distance = by_mixing / rounded_up(error_per_distance);
    const double by_z = 4 * n * of_y.gain.radius * largest_innovation;
    return {{.mean = mean.widened(2 * largest_y * distance),
             .variance = widened_variance(variance.widened(by_mixing + by_z), n * rate.radius),
             .rate = rate},
            distance};
}

}  // namespace stringlab::analysis
