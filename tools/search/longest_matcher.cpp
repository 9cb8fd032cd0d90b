#include "tools/search/longest_matcher.hpp"

#include <algorithm>
#include <limits>
#include <tuple>

#include "algorithms/regex/parser.hpp"
#include "tools/search/last_symbols.hpp"
#include "tools/search/matchers.hpp"

namespace stringlab::tools {
namespace {

/// One window can decide the matches of a whole record, so they are handed on in batches.
constexpr std::size_t hits_per_batch = std::size_t{1} << 12;

}  // namespace

LongestMatcher::LongestMatcher(const Workshop& workshop, std::vector<std::string> patterns,
                               const std::vector<Sought>& sought)
    : stated_(workshop.choice->stated()), statistics_(workshop.statistics) {
    for (const bool reverse : {false, true}) {
        std::vector<regex::Expression> expressions;
        std::vector<Sought> own;
        std::vector<std::unique_ptr<Prepared>> searches;
        for (std::size_t i = 0; i < patterns.size(); ++i) {
            if (sought[i].reverse != reverse) continue;
            expressions.push_back(regex::parse(as_bytes(patterns[i]), Syntax::regex));
            longest_ = std::max(longest_, regex::extent_of(expressions.back()).longest);
            last_symbols_ |= last_symbols_of(expressions.back());
            own.push_back(sought[i]);
            searches.push_back(
                std::make_unique<Prepared>(workshop, "regex", std::vector{std::move(patterns[i])}));
        }
        if (own.empty()) continue;
        strands_.push_back(std::make_unique<Strand>(
            Strand{LongestMatches(expressions), std::move(own), std::move(searches)}));
    }
}

std::size_t LongestMatcher::reach() const {
    return longest_ == regex::unbounded && !stated_ ? 0 : std::min(longest_, whole_record);
}

void LongestMatcher::find(const Window& window, Bytes symbols, const TakeHits& take) {
    for (std::uint32_t index = 0; index < window.segments.size(); ++index) {
        const Segment& segment = window.segments[index];
        const Bytes text = symbols.first(segment.end).subspan(segment.begin);
        for (const auto& strand : strands_) advance(*strand, segment, text);
        take_decided(segment, index, take);
    }
    take(hits_);
    hits_.clear();
}

/// Takes the automaton over what the window owns of a record; `text` is all that it holds.
void LongestMatcher::advance(Strand& strand, const Segment& segment, Bytes text) {
    LongestMatches& run = strand.run;
    if (segment.opens) run.restart();
    const Bytes body = segment.ends_in_line_end ? text.first(text.size() - 1) : text;
    const std::uint64_t last =
        in_record(segment, std::min(segment.to, segment.begin + body.size()));
    const auto feed_to = [&](std::uint64_t end) {
        run.feed(body.first(end - segment.offset).subspan(run.position() - segment.offset));
    };
    if (longest_ == regex::unbounded && !(segment.opens && segment.closes)) {
        const Clock::time_point start = Clock::now();
        feed_to(last);
        if (statistics_ != nullptr) {
            statistics_->algorithms[streamed_regex][Phase::search].time += Clock::now() - start;
        }
    } else {
        std::vector<std::uint64_t> ends = ends_in(body, strand);
        if (segment.ends_in_line_end && last_symbols_[text.back()]) ends.push_back(text.size());
        for (const std::uint64_t end_in_text : ends) {
            const std::uint64_t end = segment.offset + end_in_text;
            const std::uint64_t earliest = end - std::min<std::uint64_t>(end, longest_);
            if (earliest >= last) break;
            if (earliest > run.position()) run.skip_to(earliest);
            if (end > run.position()) feed_to(std::min(end, last));
        }
        if (run.position() < last) run.skip_to(last);
    }
    if (segment.ends_in_line_end) run.feed_last_line_end(text.back());
    if (segment.closes) run.finish();
}

/// Sorted. An anchor also matches where a window cuts a record, which only costs some time.
std::vector<std::uint64_t> LongestMatcher::ends_in(Bytes text, const Strand& strand) {
    if (strand.searches.size() == 1) return strand.searches.front()->search(text);
    std::vector<bool> is_end(text.size() + 1);
    for (const auto& search : strand.searches) {
        for (const std::uint64_t end : search->search(text)) is_end[end] = true;
    }
    std::vector<std::uint64_t> ends;
    for (std::uint64_t end = 0; end < is_end.size(); ++end) {
        if (is_end[end]) ends.push_back(end);
    }
    return ends;
}

/// One strand's matches wait for the other's, so that their order depends on no window.
void LongestMatcher::take_decided(const Segment& segment, std::uint32_t index,
                                  const TakeHits& take) {
    std::uint64_t undecided = std::numeric_limits<std::uint64_t>::max();
    for (const auto& strand : strands_) {
        undecided = std::min(undecided, strand->run.undecided_from());
    }
    const auto in_window = [&](std::uint64_t position) {
        return static_cast<std::int64_t>(position - segment.offset + segment.begin);
    };
    const auto key = [](const Hit& hit) { return std::tie(hit.start, hit.end, hit.what); };
    while (true) {
        MatchQueue* earliest = nullptr;
        Hit next;
        for (const auto& strand : strands_) {
            MatchQueue& matches = strand->run.matches();
            if (matches.empty()) continue;
            const auto [start, end, expression] = matches.front();
            const Hit hit{in_window(start), in_window(end), strand->sought[expression], 0, index};
            if (start >= undecided || (earliest != nullptr && key(next) < key(hit))) continue;
            earliest = &matches;
            next = hit;
        }
        if (earliest == nullptr) return;
        earliest->pop_front();
        hits_.push_back(next);
        if (hits_.size() < hits_per_batch) continue;
        take(hits_);
        hits_.clear();
    }
}

}  // namespace stringlab::tools
