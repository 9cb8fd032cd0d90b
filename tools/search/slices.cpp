#include "tools/search/slices.hpp"

#include <algorithm>

namespace stringlab::tools {

Slices::Slices(const Window& window) : segments_(window.segments), from_(segments_.front().from) {}

std::size_t Slices::cut(std::size_t length) {
    framed_.clear();
    std::size_t owned = 0;
    for (last_ = first_;; ++last_) {
        const std::size_t from = last_ == first_ ? from_ : segments_[last_].from;
        to_ = from + std::min(length - owned, segments_[last_].to - from);
        owned += to_ - from;
        if (owned == length || last_ + 1 == segments_.size()) return owned;
    }
}

void Slices::advance() {
    first_ = last_;
    from_ = to_;
    if (to_ < segments_[last_].to) return;
    ++first_;
    if (!done()) from_ = segments_[first_].from;
}

std::span<const Segment> Slices::framed(std::size_t reach, bool stops) {
    const std::size_t context = reach + anchor_margin;
    const Segment first = owned_part(first_, context, stops);
    const Segment last = owned_part(last_, context, stops);
    if (stops && first == segments_[first_] && last == segments_[last_]) {
        return segments_.subspan(first_, last_ - first_ + 1);
    }
    if (framed_.empty() || stops != framed_with_stops_) {
        framed_.clear();
        framed_.reserve(last_ - first_ + 1);
        for (std::size_t index = first_; index <= last_; ++index) {
            framed_.push_back(owned_part(index, context, stops));
        }
        framed_with_stops_ = stops;
    } else {
        // The segments in between are whole records, whatever the reach.
        framed_.front() = first;
        framed_.back() = last;
    }
    return framed_;
}

Segment Slices::owned_part(std::size_t index, std::size_t context, bool stops) const {
    Segment part = segments_[index];
    if (index == first_ && from_ > part.from) {
        part.from = from_;
        part.opens = false;
    }
    if (index == last_ && to_ < part.to) {
        part.to = to_;
        part.closes = false;
    }
    // A hidden stop gives up its position to the record's end, and leaves the last one unused.
    if (part.ends_in_stop && !stops) {
        const std::size_t stop = --part.end;
        part.closes = part.from <= stop && part.to > stop;
        part.to = std::max(part.from, std::min(part.to, stop + 1));
    }
    if (part.from > part.begin + context) {
        part.offset = in_record(part, part.from - context);
        part.begin = part.from - context;
    }
    if (part.end > part.to + context) {
        part.end = part.to + context;
        part.ends_in_line_end = false;
    }
    return part;
}

}  // namespace stringlab::tools
