#include "harness/analyze/floor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <limits>
#include <vector>

namespace stringlab::analysis {
namespace {

/// A set of the window's positions, or of shifts.
using Bits = std::uint32_t;

/// The shifts after which `symbol`, seen at position j, agrees with the pattern or is left behind.
Bits shifts_allowed(std::string_view pattern, std::size_t j, char symbol) {
    Bits shifts = ~Bits{0} << (j + 1);
    for (std::size_t shift = 0; shift <= j; ++shift) {
        if (pattern[j - shift] == symbol) shifts |= Bits{1} << shift;
    }
    return shifts;
}

/// The symbols that allow the same shifts when they are read at one position.
struct Observation {
    Bits shifts;
    double probability;
};

std::vector<Observation> observations_at(std::string_view pattern, std::size_t j,
                                         const TextLaw& law) {
    std::vector<Observation> observations;
    for (const TextLaw::Move& move : law.moves[0]) {
        const Bits shifts = shifts_allowed(pattern, j, static_cast<char>(move.symbol));
        const auto same = std::find_if(
            observations.begin(), observations.end(),
            [=](const Observation& observation) { return observation.shifts == shifts; });
        if (same == observations.end()) {
            observations.push_back({shifts, move.probability.high});
        } else {
            same->probability += move.probability.high;
        }
    }
    return observations;
}

/// Bounds the rounding error of a mean of shifts and values, over at most `sigma` symbols.
double rounding_of_a_gain(const std::vector<double>& values, std::size_t m, std::size_t sigma) {
    const auto [least, greatest] = std::ranges::minmax(values);
    const double largest_term = static_cast<double>(m) + std::max(-least, greatest);
    return static_cast<double>(sigma + 4) * std::numeric_limits<double>::epsilon() * largest_term;
}

}  // namespace

void require_floor(const Problem& problem, const generators::TextModel& model, std::size_t m) {
    const bool allows_errors = problem.error_limit() != nullptr;
    if (problem.form != Form::one_pattern || allows_errors || problem.spell != nullptr) {
        throw std::invalid_argument(fmt::format(
            "the floor is for the search for one plain pattern, not for {}", problem.name));
    }
    if (!model.independent()) {
        throw std::invalid_argument(
            "the floor is for independent symbols; use a source without "
            "memory, such as a Markov source of order 0");
    }
    if (m > longest_pattern_with_floor) {
        throw Unsupported(fmt::format("the floor is for m up to {}", longest_pattern_with_floor));
    }
}

/// A Markov decision process. The window always moves as far as what is known allows, so a state
/// is a set of positions that are known to match. An action reads another, and earns the shift.
/// Relative value iteration brackets the best mean shift per read (Odoni 1969).
Ball floor_of(std::string_view pattern, const TextLaw& law, Effort& effort) {
    constexpr double damping = 0.85;  // without it a periodic strategy would never converge
    // The bracket's width, relative to the gain. Some skewed sources never get to the wanted one.
    constexpr double wanted_width = 1e-11;
    constexpr double acceptable_width = 1e-9;
    const std::size_t m = pattern.size();
    const Bits whole = (Bits{1} << m) - 1;
    std::vector<std::vector<Observation>> observations(m);
    std::size_t most_observations = 0;
    for (std::size_t j = 0; j < m; ++j) {
        observations[j] = observations_at(pattern, j, law);
        most_observations = std::max(most_observations, observations[j].size());
    }
    std::vector<Bits> allowed(whole, ~Bits{0});
    for (Bits known = 1; known < whole; ++known) {
        const auto j = static_cast<std::size_t>(std::countr_zero(known));
        allowed[known] = allowed[known & (known - 1)] & shifts_allowed(pattern, j, pattern[j]);
    }

    std::vector<double> value(whole);
    std::vector<double> gain(whole);
    std::size_t rounds_to_acceptable = 0;
    for (std::size_t round = 1;; ++round) {
        effort.spend(whole * m * most_observations, "finding the floor");
        for (Bits known = 0; known < whole; ++known) {
            double best = std::numeric_limits<double>::lowest();
            for (Bits unread = whole & ~known; unread != 0; unread &= unread - 1) {
                const int j = std::countr_zero(unread);
                const Bits seen = known | Bits{1} << j;
                Bits open = allowed[known];
                if (seen == whole) open &= ~Bits{1};  // after a match the shift cannot be 0
                double mean = 0;
                for (const Observation& observation : observations[j]) {
                    const int shift = std::countr_zero(open & observation.shifts);
                    mean += observation.probability * (shift + value[seen >> shift]);
                }
                best = std::max(best, mean);
            }
            gain[known] = best - value[known];
        }
        const auto [low, high] = std::minmax_element(gain.begin(), gain.end());
        const double width = (*high - *low) / *high;
        if (width >= acceptable_width) rounds_to_acceptable = round;
        if (width < wanted_width || round > 2 * rounds_to_acceptable) {
            const Ball mean_shift((*low + *high) / 2, (*high - *low) / 2);
            return 1 / mean_shift.widened(rounding_of_a_gain(value, m, law.moves[0].size()));
        }
        for (Bits known = 0; known < whole; ++known) {
            value[known] += damping * (gain[known] - gain[0]);
        }
    }
}

}  // namespace stringlab::analysis
