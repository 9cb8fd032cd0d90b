#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "tools/search/windows.hpp"

namespace stringlab::tools {

/// Goes through the positions that a window owns, in slices whose hits fit in memory. A slice looks
/// like a window of its own over the same symbols: it owns some positions, and holds their context.
class Slices {
public:
    explicit Slices(const Window& window);

    bool done() const { return first_ == segments_.size(); }
    /// The index in the window of the slice's first segment.
    std::uint32_t first_segment() const { return first_; }

    /// Makes the slice own the next `length` positions, or all that are left. Returns their number.
    std::size_t cut(std::size_t length);
    /// Moves on to what follows the slice.
    void advance();

    /// The slice, with no more context than a matcher of this reach needs. Without `stops` a
    /// sequence ends before its final stop. The next call overwrites the segments.
    std::span<const Segment> framed(std::size_t reach, bool stops);

private:
    Segment owned_part(std::size_t index, std::size_t context, bool stops) const;

    std::span<const Segment> segments_;
    std::uint32_t first_ = 0;
    std::uint32_t last_ = 0;
    std::size_t from_;    ///< in the first segment
    std::size_t to_ = 0;  ///< in the last segment
    std::vector<Segment> framed_;
    bool framed_with_stops_ = false;
};

}  // namespace stringlab::tools
