#pragma once

#include <span>
#include <vector>

#include "harness/cell/cell_input.hpp"
#include "harness/experiment/placement.hpp"
#include "harness/sandbox/guarded_input.hpp"

namespace stringlab {

/// A cell's strings as timed code gets them, and the searches of one pass over them. The strings
/// lie one after the other: a page for each would crowd short ones into a few sets of the cache.
class Stage {
public:
    Stage(const CellInput& input, TextPlacement placement, std::size_t slack);

    struct Search {
        std::size_t trial;
        std::size_t record;  ///< of the trial's text
        Bytes text;
    };

    /// Searches `first` to `end` − 1, which run without a break. The harness works between two
    /// stretches, with the clock stopped.
    struct Stretch {
        std::size_t first;
        std::size_t end;
    };

    /// A stretch has at most so many trials, so that their tables fit in a cache together.
    static constexpr std::size_t trials_a_stretch = 64;

    const std::vector<std::vector<Bytes>>& texts() const { return texts_; }
    const std::vector<CellInput::Trial>& trials() const { return trials_; }
    const std::vector<Search>& searches() const { return searches_; }
    const std::vector<Stretch>& stretches() const { return stretches_; }
    bool moves_texts() const { return placement_ != TextPlacement::same; }

    /// Puts the texts of these searches where the placement wants them, and updates `searches`.
    /// Those of other stretches may be overwritten.
    void place(Stretch stretch);

private:
    void pack();
    void divide();
    std::size_t room_for(Bytes text) const;

    TextPlacement placement_;
    std::size_t slack_;
    std::vector<std::vector<Bytes>> texts_;
    std::vector<CellInput::Trial> trials_;
    sandbox::GuardedStrings block_;
    std::vector<Search> searches_;
    std::vector<Stretch> stretches_;

    std::vector<Byte> arena_;  ///< where moved texts go
    std::size_t offset_ = 0;   ///< of the latest stretch in it
    const Byte* last_place_ = nullptr;
};

}  // namespace stringlab
