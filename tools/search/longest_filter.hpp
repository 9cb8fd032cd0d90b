#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "tools/search/matcher.hpp"

namespace stringlab::tools {

/// Keeps the leftmost-longest hits that do not overlap, on each strand. It needs every match, as
/// there is for patterns of fixed length, and is shown the slices of a file in order.
class LongestFilter {
public:
    /// `hits` are those that the segments own, sorted by start, end and pattern.
    void operator()(std::span<const Segment> segments, std::vector<Hit>& hits);

private:
    std::array<std::uint64_t, 2> free_from_{};  ///< in the record, for each strand
};

}  // namespace stringlab::tools
