#pragma once

#include <vector>

#include "harness/analyze/chain.hpp"

namespace stringlab::analysis {

/// Solves linear equations over a chain's body by eliminating its states one by one (Grassmann,
/// Taksar and Heyman 1985). It does not matter how slowly the chain converges, or whether it is
/// periodic. In the end one state of each closed class remains, and the hub is among them if it
/// belongs to one.
class Elimination {
public:
    /// Gives up if its effort would pass `budget`.
    Elimination(const Chain& chain, Id hub, double budget);

    double effort() const { return effort_; }
    bool finished() const { return finished_; }

    /// The limit of mean / n. It is unknown unless the elimination has finished.
    const Ball& rate() const { return rate_; }

    /// Whether it has finished and left a single state, as `bias` requires.
    bool has_one_class() const { return finished_ && steps_.size() + 1 == time_.size(); }

    /// An approximate solution h of Poisson's equation: reward + P h - h is the same in all states.
    std::vector<DoubleDouble> bias(std::vector<DoubleDouble> reward) const;

private:
    class Graph;

    struct Term {
        Id state;
        DoubleDouble factor;
    };

    /// The elimination of one state. Its terms refer to the states that then remained.
    struct Step {
        Id state;
        DoubleDouble leaving;       ///< the probability that another state comes next
        std::vector<Term> entries;  ///< the mean number of visits that follow each state directly
        std::vector<Term> exits;    ///< the probability of each state to come next
    };

    void accumulate(std::vector<DoubleDouble>& reward) const;
    Ball find_rate(const Chain& chain, const Graph& graph) const;

    std::vector<Step> steps_;
    /// The mean steps from each state to the next that remained when it went, or to itself.
    std::vector<DoubleDouble> time_;
    Id remaining_ = 0;  ///< one of the states that were not eliminated
    Ball rate_ = Ball::unknown();
    double effort_ = 0;
    bool finished_ = false;
};

}  // namespace stringlab::analysis
