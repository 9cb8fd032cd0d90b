#include "harness/analyze/elimination.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <queue>
#include <utility>

namespace stringlab::analysis {

/// The chain as it is seen only in the states that remain. A state's move to itself is implied.
class Elimination::Graph {
public:
    Graph(const Chain& chain, Id hub) : hub_(hub), nodes_(chain.body.states()) {
        for (Id from = 0; from < nodes_.size(); ++from) {
            for (const Chain::Move& move : chain.body.from(from)) {
                add_exit(from, move.to, move.probability);
            }
            count_update(chain.body.from(from).size());
        }
        for (Id state = 0; state < nodes_.size(); ++state) enqueue(state);
    }

    /// The state whose elimination takes the fewest terms (Markowitz's rule). The hub comes last.
    std::optional<Id> next_state() {
        while (!queue_.empty()) {
            const auto [terms, state] = queue_.top();
            queue_.pop();
            if (terms == terms_of(state) && can_eliminate(state)) return state;
        }
        return can_eliminate(hub_) ? std::optional(hub_) : std::nullopt;
    }

    Step eliminate(Id state) {
        Step step{.state = state, .leaving = leaving(state)};
        const Node node = std::exchange(nodes_[state], {});
        step.exits = node.exits;
        for (const Term& exit : step.exits) std::erase(nodes_[exit.state].entries, state);
        for (const Id from : node.entries) {
            const auto entry = exit_to(from, state);
            const DoubleDouble visits = entry->factor / step.leaving;
            nodes_[from].exits.erase(entry);
            step.entries.push_back({from, visits});
            for (const Term& exit : step.exits) add_exit(from, exit.state, visits * exit.factor);
            count_update(step.exits.size());
            enqueue(from);
        }
        for (const Term& exit : step.exits) enqueue(exit.state);
        return step;
    }

    bool has_exits() const {
        return std::ranges::any_of(nodes_, [](const Node& node) { return !node.exits.empty(); });
    }

    /// Each stands for about one addition and one multiplication.
    double terms() const { return terms_; }

private:
    struct Node {
        std::vector<Term> exits;  ///< in the order of their states
        std::vector<Id> entries;
    };

    std::size_t terms_of(Id state) const {
        return nodes_[state].entries.size() * nodes_[state].exits.size();
    }

    DoubleDouble leaving(Id state) const {
        DoubleDouble sum;
        for (const Term& exit : nodes_[state].exits) sum += exit.factor;
        return sum;
    }

    /// A state that is all but never left is kept, because a division by so little could overflow.
    bool can_eliminate(Id state) const { return leaving(state).high > 1e-100; }

    void enqueue(Id state) {
        if (state != hub_) queue_.emplace(terms_of(state), state);
    }

    std::vector<Term>::iterator exit_to(Id from, Id to) {
        return std::ranges::lower_bound(nodes_[from].exits, to, {}, &Term::state);
    }

    void add_exit(Id from, Id to, DoubleDouble probability) {
        if (from == to) return;
        const auto place = exit_to(from, to);
        if (place != nodes_[from].exits.end() && place->state == to) {
            place->factor += probability;
            return;
        }
        nodes_[from].exits.insert(place, {to, probability});
        nodes_[to].entries.push_back(from);
    }

    void count_update(std::size_t exits) { terms_ += static_cast<double>(exits + 2); }

    using Candidate = std::pair<std::size_t, Id>;

    Id hub_;
    std::vector<Node> nodes_;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> queue_;
    double terms_ = 0;
};

Elimination::Elimination(const Chain& chain, Id hub, double budget) {
    constexpr double effort_of_a_term = 60;
    Graph graph(chain, hub);
    std::vector<bool> eliminated(chain.body.states());
    while (const std::optional<Id> state = graph.next_state()) {
        steps_.push_back(graph.eliminate(*state));
        eliminated[*state] = true;
        effort_ = effort_of_a_term * graph.terms();
        if (effort_ > budget) return;
    }
    finished_ = true;
    remaining_ = static_cast<Id>(std::find(eliminated.begin(), eliminated.end(), false) -
                                 eliminated.begin());
    time_.assign(chain.body.states(), 1);
    accumulate(time_);
    if (!graph.has_exits()) rate_ = find_rate(chain, graph);
}

/// Adds to each state's reward those of the eliminated states that follow it.
void Elimination::accumulate(std::vector<DoubleDouble>& reward) const {
    for (const Step& step : steps_) {
        for (const Term& entry : step.entries) {
            reward[entry.state] += entry.factor * reward[step.state];
        }
    }
}

std::vector<DoubleDouble> Elimination::bias(std::vector<DoubleDouble> reward) const {
    accumulate(reward);
    const DoubleDouble gain = reward[remaining_] / time_[remaining_];
    std::vector<DoubleDouble> bias(reward.size());
    for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
        DoubleDouble sum = reward[step->state] - gain * time_[step->state];
        for (const Term& exit : step->exits) sum += exit.factor * bias[exit.state];
        bias[step->state] = sum / step->leaving;
    }
    return bias;
}

/// The rate of a closed class is its remaining state's cost over its time. That of any other state
/// is the mean of the rates of its exits.
///
/// Nothing is subtracted on the way. The rate is a quotient of polynomials with positive terms that
/// take one factor from each state (the Markov chain tree theorem). So a relative error e in the
/// numbers of one state changes it by a relative error of at most about 4e.
Ball Elimination::find_rate(const Chain& chain, const Graph& graph) const {
    std::vector<DoubleDouble> rates(time_.size());
    for (Id state = 0; state < rates.size(); ++state) {
        for (const Chain::Move& move : chain.body.from(state)) {
            rates[state] += move.probability * move.cost;
        }
    }
    accumulate(rates);
    for (Id state = 0; state < rates.size(); ++state) rates[state] = rates[state] / time_[state];
    double longest_transient = 1;  // bounds the mean time until a remaining state is reached
    for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
        DoubleDouble sum;
        for (const Term& exit : step->exits) sum += exit.factor * rates[exit.state];
        rates[step->state] = sum / step->leaving;
        longest_transient += time_[step->state].high / step->leaving.high;
    }
    Ball rate;
    for (Id state = 0; state < chain.start.size(); ++state) {
        rate += chain.start[state] * Ball(rates[state], 0);
    }

    constexpr double error_of_a_term = 4 * DoubleDouble::division_epsilon;
    constexpr double underflow_of_a_term = 1e-200;  // even after a division by `leaving`
    const double relative = 4 * (graph.terms() * error_of_a_term +
                                 static_cast<double>(rates.size()) * chain.relative_error);
    const double by_underflow =
        graph.terms() * underflow_of_a_term * longest_transient * chain.highest_cost;
    return rate.widened(rounded_up(relative * rate.magnitude() + by_underflow));
}

}  // namespace stringlab::analysis
