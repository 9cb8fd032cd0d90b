#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace stringlab::tools {

/// An algorithm for many patterns returns all its matches at once, so their number must be bounded
/// before it runs. The patterns that match at one start are equal, or prefixes of one another.
struct LiteralSets {
    /// Indices of patterns, rising. Only a few patterns of a set can match at one start. There is
    /// just one set, unless the list has a long chain of prefixes.
    std::vector<std::vector<std::size_t>> sets;
    /// The index of a pattern and of the next that equals it. Only the first of equals is in a set.
    std::vector<std::pair<std::size_t, std::size_t>> twins;
};

/// The most patterns of one set that match at one start.
inline constexpr std::size_t deepest_nesting = 16;

LiteralSets literal_sets_of(const std::vector<std::string>& patterns);

}  // namespace stringlab::tools
