#include "tools/search/matcher.hpp"

#include <algorithm>
#include <map>

namespace stringlab::tools {

void JoinedMatcher::scan_part(Bytes symbols, std::size_t begin, std::size_t end,
                              std::vector<Hit>& hits) {
    const std::size_t first = hits.size();
    scan(symbols.subspan(width_ * begin, width_ * (end - begin)), hits);
    if (begin == 0 && width_ == 1) return;
    for (Hit& hit : std::span(hits).subspan(first)) {
        hit.start = begin + hit.start / width_;
        hit.end = begin + hit.end / width_;
    }
}

void JoinedMatcher::find(std::span<const Segment> segments, Bytes symbols, std::vector<Hit>& hits) {
    const std::size_t first = hits.size();
    scan_part(symbols, segments.front().begin, segments.back().end, hits);
    if (segments.size() == 1) return;

    std::map<std::uint32_t, std::int64_t> doubtful;  // for a segment, up to which end
    for (Hit& hit : std::span(hits).subspan(first)) {
        // A hit that ends in a hidden stop goes with the record before it, and lies past its end.
        const auto segment = std::ranges::lower_bound(segments.begin() + 1, segments.end(), hit.end,
                                                      {}, &Segment::begin) -
                             1;
        hit.segment = segment - segments.begin();
        if (static_cast<std::size_t>(hit.start) >= segment->begin) continue;
        doubtful[hit.segment] = std::max(doubtful[hit.segment], hit.end);
    }
    const auto in_doubt = [&](const Hit& hit) {
        const auto found = doubtful.find(hit.segment);
        return found != doubtful.end() && hit.end <= found->second;
    };
    hits.erase(std::remove_if(hits.begin() + first, hits.end(), in_doubt), hits.end());
    for (const auto& [segment, end] : doubtful) {
        const std::size_t added = hits.size();
        scan_part(symbols, segments[segment].begin, end, hits);
        for (Hit& hit : std::span(hits).subspan(added)) hit.segment = segment;
    }
}

}  // namespace stringlab::tools
