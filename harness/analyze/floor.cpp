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

struct Sight {
    Bits shifts;
    double probability;
};

/// What a read at position j may show, by what it allows.
std::vector<Sight> sights_at(std::string_view pattern, std::size_t j,
                             const generators::TextModel& model) {
    std::vector<Sight> sights;
    for (const generators::TextModel::Move& move : model.moves[0]) {
        const Bits shifts = shifts_allowed(pattern, j, static_cast<char>(move.symbol));
        const auto same = std::find_if(sights.begin(), sights.end(),
                                       [=](const Sight& sight) { return sight.shifts == shifts; });
        (same == sights.end() ? sights.emplace_back(Sight{shifts, 0}) : *same).probability +=
            move.probability;
    }
    return sights;
}

}  // namespace

void require_floor(const Problem& problem, const generators::TextModel& model, std::size_t m) {
    if (problem.form != Form::one_pattern || problem.takes.k || problem.spell != nullptr) {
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
/// Relative value iteration brackets the best mean shift a read (Odoni 1969).
double floor_of(std::string_view pattern, const generators::TextModel& model, Effort& effort) {
    constexpr double damping = 0.85;  // without it a periodic strategy would never settle
    const std::size_t m = pattern.size();
    const Bits whole = (Bits{1} << m) - 1;
    std::vector<std::vector<Sight>> sights(m);
    std::size_t most_sights = 0;
    for (std::size_t j = 0; j < m; ++j) {
        sights[j] = sights_at(pattern, j, model);
        most_sights = std::max(most_sights, sights[j].size());
    }
    std::vector<Bits> allowed(whole, ~Bits{0});
    for (Bits known = 1; known < whole; ++known) {
        const auto j = static_cast<std::size_t>(std::countr_zero(known));
        allowed[known] = allowed[known & (known - 1)] & shifts_allowed(pattern, j, pattern[j]);
    }

    std::vector<double> value(whole);
    std::vector<double> gain(whole);
    while (true) {
        effort.spend(whole * m * most_sights, "finding the floor");
        for (Bits known = 0; known < whole; ++known) {
            double best = std::numeric_limits<double>::lowest();
            for (Bits unread = whole & ~known; unread != 0; unread &= unread - 1) {
                const int j = std::countr_zero(unread);
                const Bits seen = known | Bits{1} << j;
                const Bits open = allowed[known] & ~Bits{seen == whole};  // a match moves on
                double mean = 0;
                for (const Sight& sight : sights[j]) {
                    const int shift = std::countr_zero(open & sight.shifts);
                    mean += sight.probability * (shift + value[seen >> shift]);
                }
                best = std::max(best, mean);
            }
            gain[known] = best - value[known];
        }
        const auto [low, high] = std::minmax_element(gain.begin(), gain.end());
        if (*high - *low < 1e-9 * *high) return 2 / (*low + *high);
        for (Bits known = 0; known < whole; ++known) {
            value[known] += damping * (gain[known] - gain[0]);
        }
    }
}

}  // namespace stringlab::analysis
