#pragma once

#include <span>
#include <vector>

#include "harness/cell/cell_input.hpp"
#include "harness/experiment/placement.hpp"
#include "harness/sandbox/guarded_input.hpp"

namespace stringlab {

/// A cell's strings as timed code gets them, and the searches of one pass over them. The strings
/// are contiguous. With a page for each, short ones would compete for a few sets of the cache.
class TimedInput {
public:
    TimedInput(const CellInput& input, TextPlacement placement, std::size_t slack);

    struct Search {
        std::size_t trial;
        std::size_t record;  ///< of the trial's text
        Bytes text;
    };

    /// Searches `first` to `end` − 1, which run without a break. The harness works between two
    /// batches, with the clock stopped.
    struct Batch {
        std::size_t first;
        std::size_t end;
    };

    /// The most trials in a batch, so that their tables fit in a cache together.
    static constexpr std::size_t trials_per_batch = 64;

    const std::vector<std::vector<Bytes>>& texts() const { return texts_; }
    const std::vector<CellInput::Trial>& trials() const { return trials_; }
    const std::vector<Search>& searches() const { return searches_; }
    const std::vector<Batch>& batches() const { return batches_; }
    bool moves_texts() const { return placement_ != TextPlacement::same; }

    /// Puts the texts of these searches where the placement wants them, and updates `searches`.
    /// Those of other batches may be overwritten.
    void place(Batch batch);

private:
    void pack_strings();
    void divide_into_batches();
    Byte* adjusted_start(Byte* start, std::size_t length) const;
    std::size_t room_for(Bytes text) const;

    TextPlacement placement_;
    std::size_t slack_;
    std::vector<std::vector<Bytes>> texts_;
    std::vector<CellInput::Trial> trials_;
    sandbox::GuardedStrings block_;
    std::vector<Search> searches_;
    std::vector<Batch> batches_;

    std::vector<Byte> arena_;           ///< where moved texts go
    std::size_t offset_ = 0;            ///< of the latest batch in it
    const Byte* last_place_ = nullptr;  ///< of the text that was moved last
};

}  // namespace stringlab
