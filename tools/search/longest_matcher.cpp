// Regular expressions with `longest`. The catalog's algorithm finds the ends where it can, and the
// slower automaton that chooses among the matches runs only over the text before them.

#include <algorithm>
#include <limits>
#include <tuple>

#include "algorithms/regex/parser.hpp"
#include "tools/search/longest_matches.hpp"
#include "tools/search/matchers.hpp"

namespace stringlab::tools {
namespace {

class LongestMatcher final : public Matcher {
public:
    LongestMatcher(const Workshop& workshop, std::vector<std::string> patterns,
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
                own.push_back(sought[i]);
                searches.push_back(std::make_unique<Prepared>(workshop, "regex",
                                                              std::vector{std::move(patterns[i])}));
            }
            if (own.empty()) continue;
            strands_.push_back(
                std::make_unique<Strand>(expressions, std::move(own), std::move(searches)));
        }
    }

    std::size_t reach() const override {
        return longest_ == regex::unbounded && !stated_ ? 0 : std::min(longest_, whole_record);
    }
    bool remembers_starts() const override { return longest_ == regex::unbounded; }

    void find(const Window& window, Bytes symbols, std::vector<Hit>& hits) override {
        for (std::uint32_t index = 0; index < window.segments.size(); ++index) {
            const Segment& segment = window.segments[index];
            const Bytes text = symbols.first(segment.end).subspan(segment.begin);
            for (const auto& strand : strands_) advance(*strand, segment, text);
            take_decided(segment, index, hits);
        }
    }

private:
    struct Strand {
        Strand(std::span<const regex::Expression> expressions, std::vector<Sought> own,
               std::vector<std::unique_ptr<Prepared>> prepared)
            : run(expressions), sought(std::move(own)), searches(std::move(prepared)) {}

        LongestMatches run;
        std::vector<Sought> sought;
        std::vector<std::unique_ptr<Prepared>> searches;
    };

    /// Takes the automaton over what the window owns of a record; `text` is all that it holds.
    void advance(Strand& strand, const Segment& segment, Bytes text) {
        LongestMatches& run = strand.run;
        if (segment.opens) run.restart();
        const std::uint64_t last = in_record(segment, std::min(segment.to, segment.end));
        const auto feed_to = [&](std::uint64_t end) {
            run.feed(text.first(end - segment.offset).subspan(run.position() - segment.offset));
        };
        if (longest_ == regex::unbounded && !(segment.opens && segment.closes)) {
            const Clock::time_point start = Clock::now();
            feed_to(last);
            if (statistics_ != nullptr) {
                statistics_->algorithms[streamed_regex][Phase::search].time += Clock::now() - start;
            }
        } else {
            for (const std::uint64_t end_in_text : ends_in(text, strand)) {
                const std::uint64_t end = segment.offset + end_in_text;
                const std::uint64_t earliest = end - std::min<std::uint64_t>(end, longest_);
                if (earliest >= last) break;
                if (earliest > run.position()) run.skip_to(earliest);
                if (end > run.position()) feed_to(std::min(end, last));
            }
            if (run.position() < last) run.skip_to(last);
        }
        if (segment.closes) run.finish();
    }

    /// Sorted. An anchor also matches where a window cuts a record, which only costs some time.
    static std::vector<std::uint64_t> ends_in(Bytes text, const Strand& strand) {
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
    void take_decided(const Segment& segment, std::uint32_t index, std::vector<Hit>& hits) {
        std::uint64_t undecided = std::numeric_limits<std::uint64_t>::max();
        for (const auto& strand : strands_) {
            undecided = std::min(undecided, strand->run.undecided_from());
        }
        const auto in_window = [&](std::uint64_t position) {
            return static_cast<std::int64_t>(position - segment.offset + segment.begin);
        };
        const std::size_t first = hits.size();
        for (const auto& strand : strands_) {
            const std::size_t middle = hits.size();
            auto& matches = strand->run.matches();
            for (; !matches.empty() && matches.front().start < undecided; matches.pop_front()) {
                const auto [start, end, expression] = matches.front();
                hits.push_back(
                    {in_window(start), in_window(end), strand->sought[expression], 0, index});
            }
            std::inplace_merge(hits.begin() + first, hits.begin() + middle, hits.end(),
                               [](const Hit& a, const Hit& b) {
                                   return std::tie(a.start, a.end, a.what) <
                                          std::tie(b.start, b.end, b.what);
                               });
        }
    }

    bool stated_;
    Statistics* statistics_;
    std::size_t longest_ = 0;  ///< no match is longer
    std::vector<std::unique_ptr<Strand>> strands_;
};

}  // namespace

std::unique_ptr<Matcher> longest_matcher(const Workshop& workshop,
                                         std::vector<std::string> patterns,
                                         const std::vector<Sought>& sought) {
    return std::make_unique<LongestMatcher>(workshop, std::move(patterns), sought);
}

}  // namespace stringlab::tools
