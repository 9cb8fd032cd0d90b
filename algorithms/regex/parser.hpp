#pragma once

#include "algorithms/core/case.hpp"
#include "algorithms/regex/expression.hpp"

namespace stringlab::regex {

inline constexpr std::size_t deepest_nesting = 250;
inline constexpr std::size_t largest_count = 100'000;
/// Symbols, classes, anchors, groups, `|` and repeats, once counted repeats are written out.
inline constexpr std::size_t largest_size = 1'000'000;

/// Reads the notations of docs/patterns.md in time linear in the pattern. Throws
/// std::invalid_argument, naming the column, for a pattern that is malformed or past a limit.
Expression parse(Bytes pattern, Syntax syntax);

inline Expression parse(const Query& query) { return parse(query.pattern(), query.syntax); }

}  // namespace stringlab::regex
