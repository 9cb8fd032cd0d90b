#pragma once

#include <algorithm>

#include "algorithms/core/problem.hpp"

namespace stringlab::approximate {

const Problem& problem();

/// min(k, m). No end is further than m from the pattern, so a larger k changes nothing.
inline std::size_t error_limit(const Query& query) {
    return std::min(query.k, query.pattern().size());
}

/// Writes a few copies of the pattern, each with up to `errors` edits, over the text.
void plant_copies(const std::string& pattern, std::size_t errors, std::string& text, Dice& dice);

}  // namespace stringlab::approximate
