#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <vector>

#include "algorithms/core/answer.hpp"
#include "algorithms/regex/state_sets.hpp"
#include "algorithms/regex/tuned/bit_streams.hpp"

namespace stringlab::regex::tuned {

/// The subset construction, done only for the transitions that a text takes (Cox 2010): then a
/// symbol costs one table lookup. A full cache is emptied. If it filled so fast that its states
/// were hardly used twice, plain sets of states take a stretch of the text first.
class LazyDfa {
public:
    static constexpr std::size_t usual_cache_bytes = std::size_t{8} << 20;

    explicit LazyDfa(const Expression& expression, std::size_t cache_bytes = usual_cache_bytes);
    LazyDfa(const LazyDfa&) = delete;  // its members point at each other
    LazyDfa& operator=(const LazyDfa&) = delete;

    void search(Bytes text, Found found);
    /// Reads only from where a match of `head` may begin until no match is under way.
    void search(Bytes text, const BitStreams& head, Found found);

private:
    /// Where a state's row begins in the table. Entries of the table add the flags.
    using Row = std::uint32_t;
    static constexpr Row accepting = Row{1} << 30;
    static constexpr Row unknown = Row{1} << 31;
    /// No match is under way. Row 0; row 1 is the same at the text's start.
    static constexpr Row idle = 0;

    /// The automaton's states that the last symbol led to, sorted.
    using Subset = std::vector<StateId>;

    void begin();
    /// Reads up to position `to`, or until the state is `stop`.
    void advance(Bytes text, std::size_t to, Row stop, Found found);
    void finish(Bytes text, Found found);

    /// Reads at least one symbol, for which the table has no entry.
    void advance_by_sets(Bytes text, std::size_t to, Found found);
    /// The entry for the subset that `sets_` has arrived at.
    Row entry_of_sets();
    void load_sets();
    void empty_cache();

    Automaton automaton_;
    StateSets sets_;
    NullProbe probe_;
    std::array<Byte, byte_values> column_{};  ///< symbols that no class tells apart share one
    std::size_t columns_ = 0;

    std::size_t cache_bytes_;
    std::size_t bytes_used_ = 0;
    std::size_t symbols_served_ = 0;  ///< since the cache was emptied
    std::vector<Row> table_;
    std::map<Subset, Row> entries_;
    std::vector<const Subset*> subsets_;  ///< for each row

    std::size_t position_ = 0;
    Row state_ = idle;
};

}  // namespace stringlab::regex::tuned
