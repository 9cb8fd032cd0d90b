#include "tools/search/longest_filter.hpp"

#include <algorithm>

namespace stringlab::tools {

void LongestFilter::operator()(std::span<const Segment> segments, std::vector<Hit>& hits) {
    std::size_t kept = 0;
    std::size_t at = 0;
    for (std::uint32_t index = 0; index < segments.size(); ++index) {
        const Segment& segment = segments[index];
        if (segment.opens) free_from_ = {};
        while (at < hits.size() && hits[at].segment == index) {
            // For each strand, the first of the longest hits that start here.
            const std::size_t none = hits.size();
            std::array<std::size_t, 2> longest{none, none};
            for (const std::int64_t start = hits[at].start;
                 at < hits.size() && hits[at].start == start; ++at) {
                const std::size_t strand = hits[at].what.reverse ? 1 : 0;
                if (in_record(segment, start) < free_from_[strand]) continue;
                if (longest[strand] == none || hits[at].end > hits[longest[strand]].end) {
                    longest[strand] = at;
                }
            }
            std::ranges::sort(longest);
            for (const std::size_t chosen : longest) {
                if (chosen == none) break;
                free_from_[hits[chosen].what.reverse ? 1 : 0] =
                    in_record(segment, hits[chosen].end);
                hits[kept++] = hits[chosen];
            }
        }
    }
    hits.resize(kept);
}

}  // namespace stringlab::tools
