#pragma once

#include <memory>

#include "algorithms/core/bytes.hpp"

namespace stringlab::edit::tuned {

/// Diagonal transitions (Ukkonen 1985): for cost 0, 1, 2, …, the furthest row on each diagonal.
/// One front starts from each end, as in Myers (1986), and they meet after d²/2 cells in all.
/// It wins where d is small beside the length, since a run of matches costs one cell.
class Wavefronts {
public:
    /// a is not longer than b, and both must outlive this.
    Wavefronts(Bytes a, Bytes b) : a_(a), b_(b) {}

    /// Goes on until the fronts meet, which makes `cost()` the distance, or until `cost()` is
    /// `most` or the length of a. With an a of `longest` symbols or more, it does not start.
    bool meet_within(std::size_t most);

    /// Both fronts' costs together: a lower bound on the distance.
    std::size_t cost() const { return ahead_.cost + behind_.cost; }

    /// The distance if errors are as dense between the fronts as behind them.
    std::size_t likely_distance() const;

    /// About how many processor cycles it takes to reach a cost.
    static double cycles(std::size_t cost) {
        return static_cast<double>(cost) * (2.1 * static_cast<double>(cost) + 50);
    }

    using Row = std::int32_t;
    static constexpr std::size_t longest = std::size_t{1} << 30;
    static constexpr std::size_t most_lanes = 16;

    struct Front {
        Row* row = nullptr;    ///< by diagonal, from −cost to cost; negative beyond
        Row* spare = nullptr;  ///< for the next cost
        std::ptrdiff_t cost = 0;
        std::ptrdiff_t furthest = 0;  ///< the greatest row, or up to 7 less
    };

private:
    void make_room(std::size_t most);

    Bytes a_;
    Bytes b_;
    Front ahead_;
    Front behind_;  ///< the same for the reversed strings
    std::size_t room_ = 0;
    std::unique_ptr<Row[]> rows_;
};

}  // namespace stringlab::edit::tuned
