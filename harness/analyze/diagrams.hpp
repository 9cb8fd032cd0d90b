#pragma once

#include <compare>
#include <deque>
#include <functional>
#include <limits>
#include <vector>

#include "harness/analyze/limits.hpp"
#include "harness/analyze/numbering.hpp"

namespace stringlab::analysis {

/// The result of the work on one window.
struct Outcome {
    static constexpr Id ended = std::numeric_limits<Id>::max();

    std::uint32_t cost = 0;
    bool matched = false;
    std::uint32_t shift = 0;
    Id carried = ended;  ///< into the next window, if there is one
};

/// Reduced ordered decision diagrams (Bryant 1986): functions from a window's symbols to an
/// outcome, which test positions from left to right. Equal functions have equal ids.
class Diagrams {
public:
    /// A way to leave the window: the shift, and the state that is carried into the next one.
    struct Exit {
        std::uint32_t shift;
        Id carried;
        auto operator<=>(const Exit&) const = default;
    };

    Diagrams(std::size_t classes, Effort& effort) : classes_(classes), effort_(&effort) {}

    Id leaf(const Outcome& outcome);
    /// The function that is `cases[x]` where `position` holds class x. No case tests it again.
    Id select(std::uint32_t position, const Numbering::Key& cases);
    /// The same decisions, with other outcomes.
    Id with_outcomes(Id node, const std::function<Outcome(Outcome)>& change);

    bool is_leaf(Id node) const { return positions_[node] == no_position; }
    Outcome outcome(Id leaf) const;

    /// The function restricted to class x at `position`. It must test no earlier position.
    Id after(Id node, std::uint32_t position, std::size_t x) const {
        return positions_[node] == position ? nodes_[node][1 + x] : node;
    }

    /// The windows that may come next, nearest first. The reference stays valid.
    const std::vector<Exit>& exits(Id node);

private:
    static constexpr std::uint32_t no_position = std::numeric_limits<std::uint32_t>::max();

    Id add(const Numbering::Key& key);
    Id test(std::uint32_t position, const Numbering::Key& cases);

    struct Exits {
        bool known = false;
        std::vector<Exit> list;
    };

    std::size_t classes_;
    Effort* effort_;
    Numbering nodes_;  ///< a node's key is its position, then its children or its outcome
    std::vector<std::uint32_t> positions_;
    std::deque<Exits> exits_;
    std::unordered_map<Numbering::Key, Id>
        selected_;  ///< the results of `select`, by its arguments
    Numbering::Key key_;
};

}  // namespace stringlab::analysis
