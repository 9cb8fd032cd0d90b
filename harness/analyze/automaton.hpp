#pragma once

#include <vector>

#include "harness/analyze/limits.hpp"
#include "harness/analyze/numbering.hpp"
#include "harness/analyze/subject.hpp"

namespace stringlab::analysis {

/// A search as a deterministic automaton that takes the text from left to right, a symbol an edge.
/// A text's cost is the sum of the costs on its path, which starts in state 0.
///
/// A state is the list of the windows that the search is in or may still come to, each with the
/// outcomes that its unread symbols leave open. Take Horspool's search for aab, which shifts by 1
/// if the window ends in a, and by 3 if it ends in b. After the text ab, the state is
///
///     window  seen   if it ends in a    if it ends in b
///     at 0    a b ?  cost 1, shift 1    cost 2, shift 3
///     at 1    b ? ?  cost 1, shift 1    cost 3 after an a, or 2 after a b; shift 3
///
/// The search is in the first window, and comes to the second only if the next symbol is a.
///  - The edge for a costs 1. It leads to the state with the windows "b a ?" and "a ? ?".
///  - The edge for b costs 2. The shift skips the second window, so the new state has one window,
///    of which nothing is seen.
///
/// A state keeps the outcomes and not the symbols. So the text bb leads to the same state as ab:
/// after the b in the middle, the first window never compares its first symbol.
///
/// A window is charged as soon as its outcome is decided, which is wrong for one that will not fit
/// in the text. So the last symbols have layers of their own, each with states of its own.
struct Automaton {
    struct Edge {
        Id to = 0;
        std::uint32_t cost = 0;
        bool matched = false;
    };
    /// The edge from state s for class x is at s · classes + x.
    using Layer = std::vector<Edge>;

    std::size_t classes = 0;
    Layer body;               ///< taken for every symbol before the tail
    std::vector<Layer> tail;  ///< one for each of the last symbols
    std::vector<Edge> last;   ///< the cost of ending the text in each state after the tail

    /// The text is shorter than a whole tail, so the automaton holds for that length only.
    bool only_tail = false;

    std::size_t states() const { return body.size() / classes; }
};

/// The automaton for texts of length n. Unless it is `only_tail`, it also holds for every other
/// text that is at least as long as its tail.
Automaton derive_automaton(const Subject& subject, std::uint64_t n, Effort& effort);

}  // namespace stringlab::analysis
