// Matches with errors, for which the algorithms give the end and the distance.

#include <algorithm>
#include <map>
#include <utility>

#include "algorithms/approximate/starts.hpp"
#include "tools/search/matchers.hpp"

namespace stringlab::tools {
namespace {

Hit hit_of(std::size_t start, std::size_t end, std::size_t distance, Sought sought) {
    return {static_cast<std::int64_t>(start), static_cast<std::int64_t>(end), sought,
            static_cast<std::uint32_t>(distance)};
}

class ApproximateMatcher final : public JoinedMatcher {
public:
    ApproximateMatcher(const Workshop& workshop, std::string pattern, std::size_t k, Sought sought)
        : reach_(pattern.size() + std::min(k, pattern.size())),
          prepared_(workshop, "approximate", {std::move(pattern)}, {.k = k}),
          sought_(sought) {}

    std::size_t reach() const override { return reach_; }

private:
    void scan(Bytes text, std::vector<Hit>& hits) override {
        const std::vector<std::uint64_t> ends = prepared_.search(text);
        const std::vector<std::size_t> starts =
            approximate::leftmost_starts(as_bytes(prepared_.patterns().front()), text, ends);
        for (std::size_t i = 0; i < starts.size(); ++i) {
            hits.push_back(hit_of(starts[i], ends[2 * i], ends[2 * i + 1], sought_));
        }
    }

    std::size_t reach_;
    Prepared prepared_;
    Sought sought_;
};

/// A best-match algorithm may name any best interval. It gives the distance here, and a search
/// with that limit gives the first interval, so the hit depends on neither algorithm nor window.
class BestMatcher final : public Matcher {
public:
    BestMatcher(const Workshop& workshop, std::string pattern, std::size_t k, Sought sought)
        : best_(workshop, "best-match", {std::move(pattern)}),
          k_(std::min(k, this->pattern().size())),
          sought_(sought) {}

    std::size_t reach() const override { return 2 * pattern().size(); }

    void find(std::span<const Segment> segments, Bytes symbols, std::vector<Hit>& hits) override {
        to_beat_before_ = to_beat_;
        for (std::uint32_t index = 0; index < segments.size(); ++index) {
            const Segment& segment = segments[index];
            if (segment.opens) to_beat_ = k_ + 1;
            if (segment.to <= std::max(segment.begin + 1, segment.from) || to_beat_ == 0) continue;
            const Bytes text = symbols.subspan(segment.begin, segment.to - 1 - segment.begin);
            const std::vector<std::uint64_t> interval = best_.search(text);
            if (interval[2] >= to_beat_) continue;
            to_beat_ = interval[2];

            const std::vector<std::uint64_t> ends =
                within(to_beat_).search(text.first(interval[1]));
            const std::size_t start =
                approximate::leftmost_starts(as_bytes(pattern()), text, {ends.data(), 2}).front();
            hits.push_back(
                hit_of(segment.begin + start, segment.begin + ends[0], to_beat_, sought_));
            hits.back().segment = index;
        }
    }

    void undo() override { to_beat_ = to_beat_before_; }

private:
    const std::string& pattern() const { return best_.patterns().front(); }

    const Prepared& within(std::size_t k) {
        static const Choice any(Catalog::built_in(), {});
        constexpr std::size_t most_kept = 32;
        if (within_.size() > most_kept) within_.clear();
        return within_
            .try_emplace(k, Workshop{&any}, "approximate", best_.patterns(), Parameters{.k = k})
            .first->second;
    }

    Prepared best_;
    std::size_t k_;
    Sought sought_;
    std::size_t to_beat_ = 0;         ///< in the current record
    std::size_t to_beat_before_ = 0;  ///< the last `find`
    std::map<std::size_t, Prepared> within_;
};

/// Ukkonen's (1985) column with its cut-off, where each cell carries the start of its path.
class ClassMatcher final : public JoinedMatcher {
public:
    ClassMatcher(wildcard::Positions positions, std::size_t k, Sought sought)
        : positions_(std::move(positions)), k_(std::min(k, positions_.size())), sought_(sought) {}

    std::size_t reach() const override { return positions_.size() + k_; }

private:
    /// The distance above the start: the least cell is the nearest and, for that, the leftmost.
    using Cell = std::uint64_t;
    static constexpr Cell one_error = Cell{1} << 36;

    void scan(Bytes text, std::vector<Hit>& hits) override {
        const std::size_t m = positions_.size();
        const Cell too_far = (k_ + 1) * one_error;
        std::vector<Cell> column(m + 1);
        for (std::size_t i = 0; i <= m; ++i) column[i] = i * one_error;
        std::size_t last_active = k_;
        for (std::size_t end = 1; end <= text.size(); ++end) {
            Cell diagonal = std::exchange(column[0], end);
            last_active = std::min(last_active + 1, m);
            for (std::size_t i = 1; i <= last_active; ++i) {
                const Cell replaced = diagonal + (positions_[i - 1][text[end - 1]] ? 0 : one_error);
                diagonal = column[i];
                column[i] = std::min(replaced, std::min(column[i - 1], diagonal) + one_error);
            }
            while (column[last_active] >= too_far) --last_active;
            if (last_active < m) continue;
            hits.push_back(hit_of(column[m] % one_error, end, column[m] / one_error, sought_));
        }
    }

    wildcard::Positions positions_;
    std::size_t k_;
    Sought sought_;
};

}  // namespace

std::unique_ptr<Matcher> approximate_matcher(const Workshop& workshop, std::string pattern,
                                             std::size_t k, Sought sought) {
    return std::make_unique<ApproximateMatcher>(workshop, std::move(pattern), k, sought);
}

std::unique_ptr<Matcher> best_matcher(const Workshop& workshop, std::string pattern, std::size_t k,
                                      Sought sought) {
    return std::make_unique<BestMatcher>(workshop, std::move(pattern), k, sought);
}

std::unique_ptr<Matcher> approximate_class_matcher(wildcard::Positions positions, std::size_t k,
                                                   Sought sought) {
    return std::make_unique<ClassMatcher>(std::move(positions), k, sought);
}

}  // namespace stringlab::tools
