#pragma once

#include <deque>
#include <map>
#include <utility>

#include "harness/analyze/diagrams.hpp"
#include "harness/analyze/symbolic_text.hpp"

namespace stringlab::analysis {

/// For each state that a search can carry into a window, the window's outcome as a function of its
/// symbols. The function is found by running the search once for each path of its decisions.
///
/// A window is regular if the end of the text is too far away to change its function. Nearer to the
/// end, a state has one function for each number of symbols that are left.
class Windows {
public:
    /// The state before the first window.
    static constexpr Id beginning = 0;
    static constexpr std::size_t far_from_the_end = std::numeric_limits<std::uint32_t>::max();

    Windows(const Subject& subject, Effort& effort);

    /// The function, as a node of `diagrams()`, for a window that starts `left` symbols before the
    /// end of the text.
    Id function(Id carried, std::size_t left);

    /// From this many symbols left on, the end changes nothing but whether a next window comes.
    std::size_t regular_from(Id carried) const { return states_[carried].regular_from; }
    /// The greatest `regular_from` of any state.
    std::size_t reach() const { return reach_; }
    /// Whether every window is either regular or not entered at all.
    bool ends_plainly() const { return ends_plainly_; }

    Diagrams& diagrams() { return diagrams_; }

private:
    /// A carried state, and one way to bring the search into it.
    struct State {
        Id parent = beginning;
        Choices choices;               ///< in the parent's window
        std::size_t start = 0;         ///< the position of its window on that way
        Id regular = 0;                ///< its function far from the end
        std::size_t span = 0;          ///< one more than the last position that it may read
        std::size_t entered_from = 0;  ///< the fewest symbols left with which it has a window
        std::size_t regular_from = far_from_the_end;
    };

    /// What all runs share that explore one state with `left` symbols left, in a text of length n.
    struct Visit {
        Id carried;
        std::size_t left;
        std::size_t n;
        std::vector<const Choices*> before;
    };

    Visit visit(Id carried, std::size_t left) const;
    const WindowRun& run(const Visit& visit, const Choices& choices);
    bool enters(const Visit& visit);
    Id explore(const Visit& visit, const Choices& choices);
    Outcome outcome_of(const Visit& visit, const WindowRun& run);
    void find_regular_from(Id carried);
    const Numbering::Key& key_of(const std::vector<std::uint64_t>& words, std::size_t left);

    std::size_t classes_;
    std::size_t horizon_;  ///< with this many symbols left, every window must be regular
    SymbolicText symbolic_text_;
    Diagrams diagrams_;
    Numbering numbers_;
    std::deque<State> states_;
    std::map<std::pair<Id, std::size_t>, Id> near_the_end_;
    std::size_t reach_ = 0;
    bool ends_plainly_ = true;
    Numbering::Key key_;
};

}  // namespace stringlab::analysis
