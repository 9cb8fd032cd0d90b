#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/analyze/automaton.hpp"

namespace stringlab::analysis {

/// In lowest terms.
struct Fraction {
    std::uint64_t numerator = 0;
    std::uint64_t denominator = 1;

    double value() const {
        return static_cast<double>(numerator) / static_cast<double>(denominator);
    }
};

/// The costliest or the cheapest path of each length, in whole numbers.
///
/// Dynamic programming from the end of the text gives the best cost from each state. After some
/// steps these costs grow periodically. Once that is proved, the cost for any length follows.
class Extreme {
public:
    enum class Goal { most, most_without_match, least };

    Extreme(const Automaton& automaton, Goal goal, Effort& effort);

    /// Nothing if every text of that length has a match that the goal forbids.
    std::optional<std::uint64_t> cost(std::uint64_t n) const;
    /// A text with that cost, written with one symbol of each class.
    std::string text(std::uint64_t n, const std::string& classes) const;
    /// The limit of cost(n) / n.
    Fraction rate() const;

private:
    using Values = std::vector<std::int64_t>;
    using Policy = std::vector<Byte>;  ///< the best class for each state

    std::int64_t through(const Automaton::Edge& edge, std::int64_t rest) const;
    Values step_back(const Automaton::Layer& layer, const Values& later, Policy& policy) const;
    bool prove_period(const Values& values, const Values& earlier, std::size_t period);

    const Automaton* automaton_;
    Goal goal_;
    Effort* effort_;
    std::vector<Policy> tail_policies_;
    // These are indexed by the number of the body's edges that are left, until the period begins.
    std::vector<Policy> policies_;
    Values from_start_;  ///< the best cost from state 0
    // These cover the first period.
    std::vector<Policy> period_policies_;
    Values period_from_start_;
    Values period_gain_;  ///< what each further period adds to the cost from state 0
};

}  // namespace stringlab::analysis
