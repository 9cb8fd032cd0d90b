#pragma once

#include <variant>
#include <vector>

#include "algorithms/multi/tuned/key_table.hpp"
#include "algorithms/multi/tuned/nibble_masks.hpp"
#include "algorithms/multi/tuned/sampled_grams.hpp"

namespace stringlab::multi {

using Plan = std::variant<SampledGrams::Plan, NibbleMasks::Plan>;

/// The patterns, split by length. A filter sees no more of any pattern than the shortest in its
/// group has, so one short pattern would spoil it for all; but each group is a pass over the text.
class Groups {
public:
    using Choice = Plan (*)(const GroupShape&, const TextModel&);

    /// Takes the split for which the chosen filters expect the fewest cycles.
    Groups(std::span<const Bytes> patterns, Choice choose);

    std::size_t longest() const { return longest_; }

    /// Reports the matches that start at `from` or later, and returns n; or gives up where the
    /// text makes this too expensive, and returns the start before which it has reported them all.
    std::size_t search(Bytes text, std::size_t from, Found found) const;

private:
    struct Group {
        std::variant<SampledGrams, NibbleMasks> filter;
        KeyTable table;
        std::size_t shortest;
    };

    std::vector<Group> groups_;  ///< by rising length
    std::size_t longest_ = 0;
};

}  // namespace stringlab::multi
