// Regular expressions, for which the algorithms give the end.

#include <algorithm>
#include <utility>

#include "algorithms/regex/leftmost_starts.hpp"
#include "algorithms/regex/parser.hpp"
#include "tools/search/last_symbols.hpp"
#include "tools/search/matchers.hpp"

namespace stringlab::tools {
namespace {

/// Finds ends with the catalog's algorithm, and runs the slower automaton that knows the starts
/// only over the text before them.
class WholeTextSearch {
public:
    WholeTextSearch(const Workshop& workshop, std::string pattern,
                    const regex::Expression& expression)
        : prepared_(workshop, "regex", {std::move(pattern)}),
          extent_(regex::extent_of(expression)),
          last_symbols_(last_symbols_of(expression)),
          automaton_(expression),
          starts_(automaton_) {}

    const regex::Extent& extent() const { return extent_; }
    const regex::Automaton& automaton() const { return automaton_; }

    /// Calls `found(start, end)`. For the algorithms `$` is only the very end, so they are given
    /// the text without its last line end, and the automaton looks for a match that ends with that.
    void operator()(Bytes text, bool ends_in_line_end, auto&& found) {
        const bool apart = ends_in_line_end && extent_.anchored;
        const Bytes body = apart ? text.first(text.size() - 1) : text;
        for (const std::uint64_t end : prepared_.search(body)) {
            if (extent_.shortest == extent_.longest) {
                found(end - extent_.longest, end);
            } else {
                approach(end, body, found);
            }
        }
        if (apart && last_symbols_[text.back()]) approach(text.size(), body, found);
        if (starts_.position() < body.size()) starts_.skip_to(body.size(), found);
        if (apart) starts_.feed_last_line_end(text.back(), found);
        starts_.finish(found);
    }

private:
    /// Runs the automaton over as much of the text as a match with this end may cover.
    void approach(std::uint64_t end, Bytes text, auto&& found) {
        if (end - starts_.position() > extent_.longest)
            starts_.skip_to(end - extent_.longest, found);
        starts_.feed(
            text.first(std::min<std::size_t>(end, text.size())).subspan(starts_.position()), found);
    }

    Prepared prepared_;
    regex::Extent extent_;
    regex::SymbolSet last_symbols_;
    regex::Automaton automaton_;
    regex::LeftmostStarts starts_;
};

/// For a pattern without anchors whose matches have a greatest length.
class JoinedRegexMatcher final : public JoinedMatcher {
public:
    JoinedRegexMatcher(std::unique_ptr<WholeTextSearch> search, Sought sought)
        : search_(std::move(search)), sought_(sought) {}

    std::size_t reach() const override { return search_->extent().longest; }

private:
    void scan(Bytes text, std::vector<Hit>& hits) override {
        (*search_)(text, false, [&](std::int64_t start, std::int64_t end) {
            hits.push_back({start, end, sought_});
        });
    }

    std::unique_ptr<WholeTextSearch> search_;
    Sought sought_;
};

/// Takes one record at a time. An anchor also matches where a window cuts a record, but no hit
/// that the window owns reaches that far.
class RecordRegexMatcher final : public Matcher {
public:
    RecordRegexMatcher(const Workshop& workshop, std::unique_ptr<WholeTextSearch> search,
                       Sought sought)
        : search_(std::move(search)),
          sought_(sought),
          streams_(search_->extent().longest == regex::unbounded && !workshop.choice->stated()),
          stream_(search_->automaton()),
          stream_before_(stream_),
          statistics_(workshop.statistics) {}

    std::size_t reach() const override {
        return streams_ ? 0 : std::min(search_->extent().longest, whole_record);
    }
    bool remembers_starts() const override { return search_->extent().longest == regex::unbounded; }

    void find(std::span<const Segment> segments, Bytes symbols, std::vector<Hit>& hits) override {
        streamed_last_time_ = false;
        for (std::uint32_t index = 0; index < segments.size(); ++index) {
            const Segment& segment = segments[index];
            const bool streamed = remembers_starts() && !(segment.opens && segment.closes);
            const std::int64_t shift = segment.begin - (streamed ? segment.offset : 0);
            const auto found = [&](std::int64_t start, std::int64_t end) {
                hits.push_back({shift + start, shift + end, sought_, 0, index});
            };
            if (streamed) {
                stream(segment, symbols, found);
            } else {
                const Bytes text = symbols.first(segment.end).subspan(segment.begin);
                (*search_)(text, segment.ends_in_line_end, found);
            }
        }
    }

    void undo() override {
        if (streamed_last_time_) stream_ = stream_before_;
    }

private:
    void stream(const Segment& segment, Bytes symbols, auto&& found) {
        if (!std::exchange(streamed_last_time_, true)) stream_before_ = stream_;
        const Clock::time_point start = Clock::now();
        const std::size_t to = std::min(segment.to, segment.end);
        const Bytes owned = symbols.first(to).subspan(std::min(segment.from, to));
        if (segment.ends_in_line_end && to == segment.end && !owned.empty()) {
            stream_.feed(owned.first(owned.size() - 1), found);
            stream_.feed_last_line_end(owned.back(), found);
        } else {
            stream_.feed(owned, found);
        }
        if (segment.closes) stream_.finish(found);
        if (statistics_ == nullptr) return;
        statistics_->algorithms[streamed_regex][Phase::search].time += Clock::now() - start;
    }

    std::unique_ptr<WholeTextSearch> search_;
    Sought sought_;
    bool streams_;
    regex::LeftmostStarts stream_;
    regex::LeftmostStarts stream_before_;  ///< the last `find` that streamed
    bool streamed_last_time_ = false;
    Statistics* statistics_;
};

}  // namespace

std::unique_ptr<Matcher> regex_matcher(const Workshop& workshop, std::string pattern,
                                       Sought sought) {
    const regex::Expression expression = regex::parse(as_bytes(pattern), Syntax::regex);
    auto search = std::make_unique<WholeTextSearch>(workshop, std::move(pattern), expression);
    if (search->extent().anchored || search->extent().longest == regex::unbounded) {
        return std::make_unique<RecordRegexMatcher>(workshop, std::move(search), sought);
    }
    return std::make_unique<JoinedRegexMatcher>(std::move(search), sought);
}

}  // namespace stringlab::tools
