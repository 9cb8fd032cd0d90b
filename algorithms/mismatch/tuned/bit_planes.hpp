#pragma once

#include <vector>

#include "algorithms/mismatch/tuned/job.hpp"
#include "algorithms/mismatch/tuned/thresholds.hpp"

namespace stringlab::mismatch::tuned {

/// Counts mismatches with one bit a window. A symbol is cut down to its bits 1 and 2, which tell
/// A, C, G and T apart and sort other alphabets into four classes; that can only hide mismatches.
/// A stretch of the text is folded into eight strips, one for each bit of a byte, with a plane for
/// each class that says where a symbol is not in it. One unaligned load then tests a position of
/// the pattern in eight windows a lane, and carry-save adders sum up the first 2k + 6 or more.
///
/// Gives up where the classes tell too little apart, as in repetitive text.
class BitPlanes {
public:
    static constexpr std::size_t strip = 1024;
    /// The most windows to decide at a time.
    static constexpr std::size_t stretch = 8 * strip;
    /// The most positions that are tested, and how far past a stretch the text is read.
    static constexpr std::size_t deepest = 64;

    /// The counters have four bits.
    static bool pays(const Job& job) {
        return job.text.size() >= stretch + deepest && job.k < 16 &&
               job.pattern.size() >= 2 * job.k + thresholds::positions_beyond_2k;
    }

    explicit BitPlanes(const Job& job) : job_(job), depth_(least_depth()) {}

    /// Appends starts in [from, to), among which are those of all matches, or returns false.
    bool propose(std::size_t from, std::size_t to, std::vector<std::size_t>& starts);

private:
    std::size_t least_depth() const {
        const std::size_t positions = 2 * job_.k + thresholds::positions_beyond_2k;
        return (positions + 3) / 4 * 4;
    }

    const Job& job_;
    std::size_t depth_;  ///< a multiple of 4; rises where too many windows pass
    std::size_t quiet_stretches_ = 0;
};

}  // namespace stringlab::mismatch::tuned
