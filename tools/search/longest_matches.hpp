#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "algorithms/core/bytes.hpp"
#include "algorithms/regex/automaton.hpp"
#include "tools/search/match_queue.hpp"

namespace stringlab::tools {

/// The leftmost-longest non-empty matches of some expressions that do not overlap, in a text that
/// arrives in chunks. Each symbol is read once, in O(m) time.
///
/// To go back to a match's end, once it is known that no longer one comes, would take quadratic
/// time for `a|a.*b`. So the search goes on from the end at once, beside the paths that began no
/// later than the match. If one of those accepts, its match replaces all that it covers. Of two
/// paths in one state the later is dropped, since whatever ends the earlier ends it too.
class LongestMatches {
public:
    explicit LongestMatches(std::span<const regex::Expression> expressions);

    /// The position of the next chunk.
    std::uint64_t position() const { return position_; }

    void feed(Bytes chunk);
    /// Feeds the text's last symbol, before which `$` matches too.
    void feed_last_line_end(Byte symbol);
    /// Passes over some text. Matches that reach into it are not seen.
    void skip_to(std::uint64_t position);
    /// Ends the text, which decides all matches.
    void finish();
    /// Begins another text. All matches must have been taken.
    void restart();

    /// The matches so far, in order; the caller takes them from the front. Those that start before
    /// `undecided_from` are final.
    MatchQueue& matches() { return matches_; }
    std::uint64_t undecided_from() const {
        return arrived_.empty() ? position_ : arrived_.front().start;
    }

private:
    struct Path {
        regex::StateId state;
        std::uint64_t start;
    };

    std::optional<std::uint32_t> enter(Path path, bool at_start, bool at_end);
    void close(bool at_end);
    void read(Byte symbol);

    /// All automata in a row. An accepting state has its expression in `other`.
    std::vector<regex::Automaton::State> states_;
    std::vector<regex::StateId> starts_;          ///< of each automaton
    std::vector<regex::StateId> first_at_start_;  ///< the symbol states that a match can begin with
    std::vector<regex::StateId> first_;           ///< the same, later in the text
    regex::SymbolSet first_symbols_;              ///< what any of them accepts

    std::uint64_t position_ = 0;
    std::uint64_t round_ = 0;
    std::vector<std::uint64_t> entered_in_;  ///< for each state, the last round that held it
    std::vector<Path> arrived_;              ///< over the last symbol, by rising start
    std::vector<Path> waiting_;              ///< in front of a symbol edge
    std::vector<regex::StateId> pending_;
    MatchQueue matches_;
};

}  // namespace stringlab::tools
