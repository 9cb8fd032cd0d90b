#include "tools/search/collector.hpp"

#include <algorithm>
#include <limits>
#include <tuple>

namespace stringlab::tools {
namespace {

/// A slice may have at least the first number of hits, and at most the second: 8 and 128 MiB.
constexpr std::size_t least_hit_limit = std::size_t{1} << 18;
constexpr std::size_t greatest_hit_limit = std::size_t{1} << 22;

/// A call to a matcher costs about as much as this many symbols more.
constexpr std::size_t cost_of_call = 32;

/// One matcher's hits come all at once, so even the first slice must not be longer. A window of the
/// default size fits.
constexpr std::size_t longest_slice = std::size_t{1} << 18;

std::size_t twin_slot(Sought sought) {
    return 2 * std::size_t{sought.pattern} + (sought.reverse ? 1 : 0);
}

}  // namespace

void Collector::add(Group group) {
    for (const auto& matcher : group.matchers) {
        reach_ = std::max(reach_, matcher->reach());
        remembers_starts_ = remembers_starts_ || matcher->remembers_starts();
        // A matcher for whole records streams those that a slice cuts, without any context.
        const std::size_t context = matcher->reach() == whole_record ? 0 : matcher->reach();
        hits_wanted_ = std::min(hits_wanted_ + context + cost_of_call, greatest_hit_limit);
    }
    groups_.push_back(std::move(group));
}

void Collector::add_twin(Sought sought, Sought twin) {
    if (twin_slot(sought) >= twins_.size()) twins_.resize(twin_slot(sought) + 1);
    twins_[twin_slot(sought)] = twin;
}

void Collector::find(const Window& window, const TakeHits& take) {
    std::size_t hit_limit = std::max(hits_wanted_, least_hit_limit);
    if (chunk_) hit_limit = std::min(hit_limit, *chunk_);
    const std::size_t longest = std::max(longest_slice, reaches_per_chunk * reach_);
    // A stated algorithm that needs whole records is offered each window whole, first of all.
    slice_length_ = reach_ == whole_record ? longest : std::min(slice_length_, longest);
    encoded_for_ = nullptr;
    for (Slices slices(window); !slices.done();) {
        const std::size_t length = slices.cut(slice_length_);
        const std::size_t most = length > 1 ? hit_limit : std::numeric_limits<std::size_t>::max();
        if (!collect(window, slices, most)) {
            slice_length_ = length / 2;
            continue;
        }
        if (hits_.size() <= hit_limit / 4) slice_length_ = std::min(2 * slice_length_, longest);
        if (order_ != Order::any) sort_hits();
        if (order_ == Order::longest) longest_filter_(slices.framed(0, true), hits_);
        if (slices.first_segment() > 0) {
            for (Hit& hit : hits_) hit.segment += slices.first_segment();
        }
        take(hits_);
        slices.advance();
    }
}

/// False if the slice has too many hits. Then all is as if it had not been tried.
bool Collector::collect(const Window& window, Slices& slices, std::size_t most_hits) {
    hits_.clear();
    std::vector<Matcher*> called;
    for (const Group& group : groups_) {
        const Bytes symbols = symbols_for(group, window);
        for (const auto& matcher : group.matchers) {
            const std::span<const Segment> segments =
                slices.framed(matcher->reach(), group.sees_stops);
            const std::size_t first = hits_.size();
            matcher->find(segments, symbols, hits_);
            called.push_back(matcher.get());
            drop_unowned(segments, first);
            if (!twins_.empty()) add_twins_hits(first, most_hits);
            if (hits_.size() <= most_hits) continue;
            for (Matcher* one : called) one->undo();
            return false;
        }
    }
    return true;
}

Bytes Collector::symbols_for(const Group& group, const Window& window) {
    if (encoded_for_ != &group) symbols_ = group.alphabet.encode(window, buffer_);
    encoded_for_ = &group;
    return symbols_;
}

void Collector::drop_unowned(std::span<const Segment> segments, std::size_t first) {
    const auto unowned = [segments, by_end = by_end()](const Hit& hit) {
        const auto position = static_cast<std::size_t>(by_end ? hit.end : hit.start);
        const Segment& segment = segments[hit.segment];
        return position < segment.from || position >= segment.to ||
               static_cast<std::size_t>(hit.end) > segment.end;
    };
    hits_.erase(std::remove_if(hits_.begin() + first, hits_.end(), unowned), hits_.end());
}

/// A twin's hit is looked at in its turn, and so brings the hit of the next twin.
void Collector::add_twins_hits(std::size_t first, std::size_t most_hits) {
    for (std::size_t at = first; at < hits_.size() && hits_.size() <= most_hits; ++at) {
        const std::size_t slot = twin_slot(hits_[at].what);
        if (slot >= twins_.size() || !twins_[slot]) continue;
        Hit hit = hits_[at];
        hit.what = *twins_[slot];
        hits_.push_back(hit);
    }
}

void Collector::sort_hits() {
    const auto key = [by_end = by_end()](const Hit& hit) {
        return by_end ? std::tuple(hit.end, hit.start, hit.what)
                      : std::tuple(hit.start, hit.end, hit.what);
    };
    // One pattern gives a sorted run for each strand.
    const auto second_run = std::ranges::is_sorted_until(hits_, {}, key);
    if (std::ranges::is_sorted(second_run, hits_.end(), {}, key)) {
        std::ranges::inplace_merge(hits_, second_run, {}, key);
    } else {
        std::ranges::sort(hits_, {}, key);
    }
}

}  // namespace stringlab::tools
