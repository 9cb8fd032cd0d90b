#include "harness/analyze/passage.hpp"

#include <algorithm>
#include <utility>

namespace stringlab::analysis {
namespace {

/// `Paths` without radii. No term here is negative, so one relative error bounds them all.
template <class Number>
struct Sums {
    Number mass = 0;
    Number first = 0;
    Number second = 0;
};

template <class Number>
Number narrowed(DoubleDouble value) {
    if constexpr (std::is_same_v<Number, double>) {
        return value.high;
    } else {
        return value;
    }
}

/// Follows the paths in DoubleDouble, and in plain doubles, which are several times as fast, once
/// the paths that are left are too unlikely for that to matter.
class PassageBuilder {
public:
    PassageBuilder(const Chain& chain, const PathsByState& endings, const PassageLimits& limits)
        : chain_(chain), endings_(endings), limits_(limits) {
        std::vector<std::size_t> entries(endings.size());
        for (const Chain::Move& move : chain.body.moves) ++entries[move.to];
        roundings_of_a_sum_ = static_cast<double>(entries[limits.hub] + entries.size() + 8);
        entries[limits.hub] = 0;
        roundings_of_a_step_ = static_cast<double>(std::ranges::max(entries) + 6);
        for (const Paths& ending : endings) {
            error_of_endings_ =
                std::max({error_of_endings_, ending.first.radius, ending.second.radius});
        }
    }

    Passage build(const std::vector<Ball>& start) {
        std::vector<Sums<DoubleDouble>> precise(endings_.size());
        for (std::size_t state = 0; state < start.size(); ++state) {
            if (start[state].magnitude() == 0) continue;
            precise[state].mass = start[state].middle;
            relative_error_ = std::max(relative_error_, start[state].radius / start[state].value());
        }
        while (!ended_ && !doubles_will_do()) step(precise, DoubleDouble::epsilon);

        std::vector<Sums<double>> rough;
        rough.reserve(precise.size());
        for (const auto& [mass, first, second] : precise) {
            rough.push_back({mass.high, first.high, second.high});
        }
        relative_error_ += epsilon_of_a_double;
        while (!ended_) step(rough, epsilon_of_a_double);
        return std::move(passage_);
    }

private:
    static constexpr double epsilon_of_a_double = std::numeric_limits<double>::epsilon();

    bool doubles_will_do() const {
        if (passage_.ending.empty()) return false;
        const Paths& left = passage_.ending.back();
        const double relative =
            epsilon_of_a_double *
            (roundings_of_a_step_ * static_cast<double>(limits_.longest) + roundings_of_a_sum_);
        return relative * left.mass.value() <= limits_.error_of_mass &&
               relative * left.second.value() <= limits_.error_of_second;
    }

    template <class Number>
    void step(std::vector<Sums<Number>>& paths, double epsilon) {
        const bool last = passage_.ending.size() == limits_.longest;
        const double least_followed =
            limits_.negligible / static_cast<double>(paths.size() * limits_.longest);
        std::vector<Sums<Number>> next(paths.size());
        Sums<Number> ending;
        double dropped = 0;
        ended_ = true;
        for (std::size_t state = 0; state < paths.size(); ++state) {
            const Sums<Number>& own = paths[state];
            const double mass = DoubleDouble(own.mass).high;
            if (mass == 0) continue;
            add_ending(ending, own, endings_[state]);
            if (last || mass < least_followed) {
                dropped += mass;
                continue;
            }
            ended_ = false;
            for (const Chain::Move& move : chain_.body.from(state)) {
                add_moved(next[move.to], own, move);
            }
        }
        paths = std::move(next);

        relative_error_ += roundings_of_a_step_ * epsilon + chain_.relative_error;
        const double relative = 2 * (relative_error_ + roundings_of_a_sum_ * epsilon);
        passage_.dropped = rounded_up(passage_.dropped + 2 * dropped);
        passage_.arriving.push_back(with_radii(std::exchange(paths[limits_.hub], {}), relative));
        Paths& ended = passage_.ending.emplace_back(with_radii(ending, relative));
        ended.second.radius +=
            error_of_endings_ * (ended.mass.magnitude() + 2 * ended.first.magnitude());
        ended.first.radius += error_of_endings_ * ended.mass.magnitude();
    }

    template <class Number>
    static void add_moved(Sums<Number>& sum, const Sums<Number>& paths, const Chain::Move& move) {
        Number first = paths.first;
        Number second = paths.second;
        if (move.cost != 0) {
            first += paths.mass * move.cost;
            second += (first + paths.first) * move.cost;
        }
        const auto probability = narrowed<Number>(move.probability);
        sum.mass += probability * paths.mass;
        sum.first += probability * first;
        sum.second += probability * second;
    }

    template <class Number>
    static void add_ending(Sums<Number>& sum, const Sums<Number>& paths, const Paths& ending) {
        const auto first = narrowed<Number>(ending.first.middle);
        const auto second = narrowed<Number>(ending.second.middle);
        sum.mass += paths.mass;
        sum.first += paths.first + paths.mass * first;
        sum.second += paths.second + (paths.first + paths.first) * first + paths.mass * second;
    }

    /// A mass of 0 stays empty. If it underflowed, `Passage::dropped` covers it.
    template <class Number>
    static Paths with_radii(const Sums<Number>& sums, double relative) {
        if (DoubleDouble(sums.mass).high == 0) return {};
        const auto ball = [=](DoubleDouble value) {
            return Ball(value, rounded_up(relative * value.magnitude()));
        };
        return {ball(sums.mass), ball(sums.first), ball(sums.second)};
    }

    const Chain& chain_;
    const PathsByState& endings_;
    PassageLimits limits_;
    double roundings_of_a_step_ = 0;
    double roundings_of_a_sum_ = 0;  ///< over all states, or over all moves into the hub
    double error_of_endings_ = 0;
    double relative_error_ = 0;
    bool ended_ = false;
    Passage passage_;
};

}  // namespace

STRINGLAB_USES_FMA Passage passage_from(const std::vector<Ball>& start, const Chain& chain,
                                        const PathsByState& endings, const PassageLimits& limits) {
    return PassageBuilder(chain, endings, limits).build(start);
}

}  // namespace stringlab::analysis
