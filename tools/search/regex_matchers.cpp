// Regular expressions, for which the algorithms give the end.

#include <algorithm>

#include "algorithms/regex/leftmost_starts.hpp"
#include "algorithms/regex/parser.hpp"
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
          automaton_(expression),
          starts_(automaton_) {}

    const regex::Extent& extent() const { return extent_; }
    const regex::Automaton& automaton() const { return automaton_; }

    /// Calls `found(start, end)`.
    void operator()(Bytes text, auto&& found) {
        for (const std::uint64_t end : prepared_.search(text)) {
            if (extent_.shortest == extent_.longest) {
                found(end - extent_.longest, end);
                continue;
            }
            if (end - starts_.position() > extent_.longest) {
                starts_.skip_to(end - extent_.longest, found);
            }
            starts_.feed(text.first(end).subspan(starts_.position()), found);
        }
        if (starts_.position() < text.size()) starts_.skip_to(text.size(), found);
        starts_.finish(found);
    }

private:
    Prepared prepared_;
    regex::Extent extent_;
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
        (*search_)(text, [&](std::int64_t start, std::int64_t end) {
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
          statistics_(workshop.statistics) {}

    std::size_t reach() const override {
        return streams_ ? 0 : std::min(search_->extent().longest, whole_record);
    }
    bool remembers_starts() const override { return search_->extent().longest == regex::unbounded; }

    void find(const Window& window, Bytes symbols, std::vector<Hit>& hits) override {
        for (std::uint32_t index = 0; index < window.segments.size(); ++index) {
            const Segment& segment = window.segments[index];
            const bool streamed = streams_ && !(segment.opens && segment.closes);
            const std::int64_t shift = segment.begin - (streamed ? segment.offset : 0);
            const auto found = [&](std::int64_t start, std::int64_t end) {
                hits.push_back({shift + start, shift + end, sought_, 0, index});
            };
            const Bytes text = symbols.first(segment.end);
            if (!streamed) {
                (*search_)(text.subspan(segment.begin), found);
                continue;
            }
            const Clock::time_point start = Clock::now();
            stream_.feed(text.first(std::min(segment.to, segment.end)).subspan(segment.from),
                         found);
            if (segment.closes) stream_.finish(found);
            if (statistics_ == nullptr) continue;
            statistics_->algorithms[streamed_regex][Phase::search].time += Clock::now() - start;
        }
    }

private:
    std::unique_ptr<WholeTextSearch> search_;
    Sought sought_;
    bool streams_;
    regex::LeftmostStarts stream_;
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
