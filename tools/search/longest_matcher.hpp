#pragma once

#include <memory>
#include <string>
#include <vector>

#include "tools/search/longest_matches.hpp"
#include "tools/search/matcher.hpp"
#include "tools/search/prepared.hpp"

namespace stringlab::tools {

/// The leftmost-longest matches of some expressions that do not overlap, on each strand. The
/// catalog's algorithm finds the ends where it can, and the slower automaton that chooses among the
/// matches runs only over the text before them.
class LongestMatcher {
public:
    LongestMatcher(const Workshop& workshop, std::vector<std::string> patterns,
                   const std::vector<Sought>& sought);

    /// As for a `Matcher`.
    std::size_t reach() const;
    bool remembers_starts() const { return longest_ == regex::unbounded; }

    /// Gives each hit once and in order, though perhaps with a later window than the one that owns
    /// it.
    void find(const Window& window, Bytes symbols, const TakeHits& take);

private:
    struct Strand {
        LongestMatches run;
        std::vector<Sought> sought;
        std::vector<std::unique_ptr<Prepared>> searches;
    };

    void advance(Strand& strand, const Segment& segment, Bytes text);
    static std::vector<std::uint64_t> ends_in(Bytes text, const Strand& strand);
    void take_decided(const Segment& segment, std::uint32_t index, const TakeHits& take);

    bool stated_;
    Statistics* statistics_;
    std::size_t longest_ = 0;        ///< no match is longer
    regex::SymbolSet last_symbols_;  ///< no match ends with another
    std::vector<std::unique_ptr<Strand>> strands_;
    std::vector<Hit> hits_;  ///< not yet handed on
};

}  // namespace stringlab::tools
