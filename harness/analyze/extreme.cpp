#include "harness/analyze/extreme.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <numeric>

namespace stringlab::analysis {
namespace {

constexpr std::int64_t no_path = std::numeric_limits<std::int64_t>::min();
constexpr std::size_t most_picks = 500'000'000;

std::int64_t gain(std::int64_t value, std::int64_t earlier) {
    return value == no_path || earlier == no_path ? no_path : value - earlier;
}

}  // namespace

/// The least cost is the greatest of the negated ones.
inline std::int64_t Extreme::through(const Automaton::Edge& edge, std::int64_t rest) const {
    if (rest == no_path || (edge.matched && goal_ == Goal::most_without_match)) return no_path;
    return goal_ == Goal::least ? rest - edge.cost : rest + edge.cost;
}

Extreme::Values Extreme::step_back(const Automaton::Layer& layer, const Values& later,
                                   Picks& picks) const {
    const std::size_t classes = automaton_->classes;
    effort_->spend(100 + 2 * layer.size(), "finding the extreme costs");
    Values values(layer.size() / classes);
    picks.resize(values.size());
    const Automaton::Edge* edge = layer.data();
    for (std::size_t state = 0; state < values.size(); ++state) {
        std::int64_t best = no_path;
        std::size_t pick = 0;
        for (std::size_t x = 0; x < classes; ++x, ++edge) {
            const std::int64_t value = through(*edge, later[edge->to]);
            pick = value > best ? x : pick;
            best = value > best ? value : best;
        }
        values[state] = best;
        picks[state] = static_cast<Byte>(pick);
    }
    return values;
}

Extreme::Extreme(const Automaton& automaton, Goal goal, Effort& effort)
    : automaton_(&automaton), goal_(goal), effort_(&effort), tail_picks_(automaton.tail.size()) {
    Values values;
    values.reserve(automaton.last.size());
    for (const Automaton::Edge& edge : automaton.last) values.push_back(through(edge, 0));
    for (std::size_t i = automaton.tail.size(); i-- > 0;) {
        values = step_back(automaton.tail[i], values, tail_picks_[i]);
    }
    // Brent's cycle detection on the gains of one step proposes periods.
    Values gains(values.size());
    Values marked_gains;
    Values marked_values;
    std::size_t marked_at = 0;
    for (std::size_t steps = 1;; ++steps) {
        if (steps * values.size() > most_picks) {
            throw Unsupported("the extreme costs take too long to become periodic");
        }
        from_start_.push_back(values[0]);
        Values next = step_back(automaton.body, values, picks_.emplace_back());
        for (std::size_t s = 0; s < next.size(); ++s) gains[s] = gain(next[s], values[s]);
        values = std::move(next);
        if (gains == marked_gains && repeats_for_ever(values, marked_values, steps - marked_at)) {
            return;
        }
        if (std::has_single_bit(steps)) {
            marked_gains = gains;
            marked_values = values;
            marked_at = steps;
        }
    }
}

/// Takes each value as a line, value + k · slope after k more periods, through one period. If no
/// steeper line can overtake a best one, and the lines come out one period on, induction holds.
bool Extreme::repeats_for_ever(const Values& values, const Values& earlier, std::size_t period) {
    const std::size_t states = values.size();
    const std::size_t classes = automaton_->classes;
    Values first_slopes(states);
    for (std::size_t s = 0; s < states; ++s) {
        if ((values[s] == no_path) != (earlier[s] == no_path)) return false;
        first_slopes[s] = gain(values[s], earlier[s]);
    }
    period_picks_.clear();
    period_from_start_.clear();
    period_gain_.clear();
    Values now = values;
    Values slopes = first_slopes;
    for (std::size_t step = 0; step < period; ++step) {
        period_from_start_.push_back(now[0]);
        period_gain_.push_back(slopes[0]);
        Picks& picks = period_picks_.emplace_back();
        Values next = step_back(automaton_->body, now, picks);
        Values next_slopes(states, no_path);
        for (std::size_t s = 0; s < states; ++s) {
            std::int64_t steepest = no_path;
            for (std::size_t x = 0; x < classes; ++x) {
                const Automaton::Edge& edge = automaton_->body[s * classes + x];
                const std::int64_t value = through(edge, now[edge.to]);
                if (value == no_path) continue;
                steepest = std::max(steepest, slopes[edge.to]);
                if (value < next[s] || slopes[edge.to] <= next_slopes[s]) continue;
                next_slopes[s] = slopes[edge.to];
                picks[s] = static_cast<Byte>(x);
            }
            if (next_slopes[s] != steepest) return false;
        }
        now = std::move(next);
        slopes = std::move(next_slopes);
    }
    for (std::size_t s = 0; s < states; ++s) {
        if (gain(now[s], values[s]) != first_slopes[s]) return false;
    }
    return slopes == first_slopes;
}

std::optional<std::uint64_t> Extreme::cost(std::uint64_t n) const {
    const std::uint64_t steps = n - automaton_->tail.size();
    std::int64_t value = 0;
    if (steps < from_start_.size()) {
        value = from_start_[steps];
    } else {
        const std::uint64_t periods = (steps - from_start_.size()) / period_gain_.size();
        const std::uint64_t rest = (steps - from_start_.size()) % period_gain_.size();
        value = period_from_start_[rest];
        if (value != no_path) value += static_cast<std::int64_t>(periods) * period_gain_[rest];
    }
    if (value == no_path) return std::nullopt;
    return static_cast<std::uint64_t>(std::abs(value));
}

std::string Extreme::text(std::uint64_t n, const std::string& classes) const {
    std::string text;
    text.reserve(n);
    Id state = 0;
    const auto take = [&](const Automaton::Layer& layer, const Picks& picks) {
        text += classes[picks[state]];
        state = layer[state * automaton_->classes + picks[state]].to;
    };
    for (std::uint64_t left = n - automaton_->tail.size(); left-- > 0;) {
        take(automaton_->body, left < picks_.size()
                                   ? picks_[left]
                                   : period_picks_[(left - picks_.size()) % period_picks_.size()]);
    }
    for (std::size_t i = 0; i < tail_picks_.size(); ++i) take(automaton_->tail[i], tail_picks_[i]);
    return text;
}

Fraction Extreme::rate() const {
    std::uint64_t above = 0;
    for (const std::int64_t each : period_gain_) {
        if (each != no_path) above = std::max<std::uint64_t>(above, std::abs(each));
    }
    const std::uint64_t common = std::gcd(above, period_gain_.size());
    return {above / common, period_gain_.size() / common};
}

}  // namespace stringlab::analysis
