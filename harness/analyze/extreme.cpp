#include "harness/analyze/extreme.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <numeric>

namespace stringlab::analysis {
namespace {

constexpr std::int64_t no_path = std::numeric_limits<std::int64_t>::min();
constexpr std::size_t most_policy_bytes = 500'000'000;

std::int64_t gain(std::int64_t value, std::int64_t earlier) {
    return value == no_path || earlier == no_path ? no_path : value - earlier;
}

}  // namespace

/// The value of taking `edge` and then the best path, whose value is `rest`. For the least cost all
/// costs are negated, so that the greatest value is always the best.
inline std::int64_t Extreme::through(const Automaton::Edge& edge, std::int64_t rest) const {
    if (rest == no_path || (edge.matched && goal_ == Goal::most_without_match)) return no_path;
    return goal_ == Goal::least ? rest - edge.cost : rest + edge.cost;
}

Extreme::Values Extreme::step_back(const Automaton::Layer& layer, const Values& later,
                                   Policy& policy) const {
    const std::size_t classes = automaton_->classes;
    effort_->spend(100 + 2 * layer.size(), "finding the extreme costs");
    Values values(layer.size() / classes);
    policy.resize(values.size());
    const Automaton::Edge* edge = layer.data();
    for (std::size_t state = 0; state < values.size(); ++state) {
        std::int64_t best = no_path;
        std::size_t best_class = 0;
        for (std::size_t x = 0; x < classes; ++x, ++edge) {
            const std::int64_t value = through(*edge, later[edge->to]);
            best_class = value > best ? x : best_class;
            best = value > best ? value : best;
        }
        values[state] = best;
        policy[state] = static_cast<Byte>(best_class);
    }
    return values;
}

Extreme::Extreme(const Automaton& automaton, Goal goal, Effort& effort)
    : automaton_(&automaton), goal_(goal), effort_(&effort), tail_policies_(automaton.tail.size()) {
    Values values;
    values.reserve(automaton.last.size());
    for (const Automaton::Edge& edge : automaton.last) values.push_back(through(edge, 0));
    for (std::size_t i = automaton.tail.size(); i-- > 0;) {
        values = step_back(automaton.tail[i], values, tail_policies_[i]);
    }
    // Brent's cycle detection on the gains of one step proposes periods.
    Values gains(values.size());
    Values marked_gains;
    Values marked_values;
    std::size_t marked_at = 0;
    for (std::size_t steps = 1;; ++steps) {
        if (steps * values.size() > most_policy_bytes) {
            throw Unsupported("the extreme costs take too long to become periodic");
        }
        from_start_.push_back(values[0]);
        Values next = step_back(automaton.body, values, policies_.emplace_back());
        for (std::size_t s = 0; s < next.size(); ++s) gains[s] = gain(next[s], values[s]);
        values = std::move(next);
        if (gains == marked_gains && prove_period(values, marked_values, steps - marked_at)) {
            return;
        }
        if (std::has_single_bit(steps)) {
            marked_gains = gains;
            marked_values = values;
            marked_at = steps;
        }
    }
}

/// The claim is that after k more periods each state's value is value + k · slope, where the slope
/// is its gain in the last period. This takes those lines through one period. The claim follows by
/// induction on k if in every step a best edge also has the steepest slope, so that no other edge
/// overtakes it for a larger k, and if the lines end as those for k + 1.
bool Extreme::prove_period(const Values& values, const Values& earlier, std::size_t period) {
    const std::size_t states = values.size();
    const std::size_t classes = automaton_->classes;
    Values first_slopes(states);
    for (std::size_t s = 0; s < states; ++s) {
        if ((values[s] == no_path) != (earlier[s] == no_path)) return false;
        first_slopes[s] = gain(values[s], earlier[s]);
    }
    period_policies_.clear();
    period_from_start_.clear();
    period_gain_.clear();
    Values now = values;
    Values slopes = first_slopes;
    for (std::size_t step = 0; step < period; ++step) {
        period_from_start_.push_back(now[0]);
        period_gain_.push_back(slopes[0]);
        Policy& policy = period_policies_.emplace_back();
        Values next = step_back(automaton_->body, now, policy);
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
                policy[s] = static_cast<Byte>(x);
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
    const auto take = [&](const Automaton::Layer& layer, const Policy& policy) {
        text += classes[policy[state]];
        state = layer[state * automaton_->classes + policy[state]].to;
    };
    for (std::uint64_t left = n - automaton_->tail.size(); left-- > 0;) {
        take(automaton_->body,
             left < policies_.size()
                 ? policies_[left]
                 : period_policies_[(left - policies_.size()) % period_policies_.size()]);
    }
    for (std::size_t i = 0; i < tail_policies_.size(); ++i)
        take(automaton_->tail[i], tail_policies_[i]);
    return text;
}

Fraction Extreme::rate() const {
    std::uint64_t numerator = 0;
    for (const std::int64_t each : period_gain_) {
        if (each != no_path) numerator = std::max<std::uint64_t>(numerator, std::abs(each));
    }
    const std::uint64_t common = std::gcd(numerator, period_gain_.size());
    return {numerator / common, period_gain_.size() / common};
}

}  // namespace stringlab::analysis
