#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "tools/search/alphabet.hpp"
#include "tools/search/longest_filter.hpp"
#include "tools/search/matcher.hpp"
#include "tools/search/slices.hpp"

namespace stringlab::tools {

/// Patterns that share an alphabet, and so one encoding of each window.
struct Group {
    Alphabet alphabet;
    bool sees_stops = true;  ///< if not, a window's final stops are there only for other patterns
    std::vector<std::unique_ptr<Matcher>> matchers;
};

/// Runs all matchers over a window and puts their hits in order, in memory that does not grow with
/// the hits. It tries a slice of the window, and if that has too many, one of half the length.
class Collector {
public:
    enum class Order {
        any,       ///< for hits that are only counted
        by_start,  ///< or by end, where starts are remembered
        by_end,
        longest,  ///< by start, and only the leftmost-longest hits that do not overlap
    };

    /// A `chunk` that the user has stated also limits the number of hits in a slice.
    Collector(Order order, std::optional<std::size_t> chunk) : order_(order), chunk_(chunk) {}

    void add(Group group);
    /// No matcher looks for `twin`. It has a hit wherever `sought` has one.
    void add_twin(Sought sought, Sought twin);

    std::size_t reach() const { return reach_; }
    bool remembers_starts() const { return remembers_starts_; }

    /// Gives the hits that the window owns.
    void find(const Window& window, const TakeHits& take);

private:
    bool by_end() const { return remembers_starts_ || order_ == Order::by_end; }
    bool collect(const Window& window, Slices& slices, std::size_t most_hits);
    Bytes symbols_for(const Group& group, const Window& window);
    void drop_unowned(std::span<const Segment> segments, std::size_t first);
    void add_twins_hits(std::size_t first, std::size_t most_hits);
    void sort_hits();

    Order order_;
    std::optional<std::size_t> chunk_;
    std::vector<Group> groups_;
    std::vector<std::optional<Sought>> twins_;  ///< the next one of each pattern and strand
    LongestFilter longest_filter_;
    std::size_t reach_ = 0;
    bool remembers_starts_ = false;
    std::size_t hits_wanted_ = 0;  ///< in a slice, for it to be worth the calls to all matchers
    std::size_t slice_length_ = whole_record;
    const Group* encoded_for_ = nullptr;  ///< whose encoding of the window `symbols_` is
    Bytes symbols_;
    std::string buffer_;
    std::vector<Hit> hits_;
};

}  // namespace stringlab::tools
