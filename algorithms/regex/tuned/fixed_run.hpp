#pragma once

#include "algorithms/regex/expression.hpp"
#include "algorithms/wildcard/notation.hpp"

namespace stringlab::regex::tuned {

/// Consecutive positions that every match of an expression has.
struct FixedRun {
    wildcard::Positions positions;
    bool whole = false;    ///< the expression is nothing else
    bool telling = false;  ///< it is the whole, or asks as much as two given symbols do
    /// How much of a match lies behind the run, if the expression is bounded.
    std::size_t least_behind = 0;
    std::size_t most_behind = 0;
};

/// The run that the fewest places are likely to match. Takes time for each part, written out.
FixedRun rarest_run_of(const Expression& expression);

/// Without large classes at its ends, which are expensive to test and rule out little.
FixedRun as_filter(FixedRun run);

}  // namespace stringlab::regex::tuned
