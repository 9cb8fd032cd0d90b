#pragma once

#include <algorithm>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/dice.hpp"

namespace stringlab {
struct Parameter;
}

namespace stringlab::approximate {

const Problem& problem();

/// Describes `Parameters::k`.
const Parameter& k_parameter();

/// min(k, m). No end is further than m from the pattern, so a larger k changes nothing.
inline std::size_t error_limit(const Query& query) {
    return std::min(query.k, query.pattern().size());
}

/// A k for a test case: mostly small, but also around m and far above it.
std::size_t draw_limit(std::size_t m, Dice& dice);

/// Writes a few copies of the pattern, each with up to `errors` edits, over the text.
void plant_copies(const std::string& pattern, std::size_t errors, std::string& text, Dice& dice);

}  // namespace stringlab::approximate
