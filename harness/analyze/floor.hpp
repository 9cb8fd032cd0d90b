#pragma once

#include <string_view>

#include "algorithms/core/problem.hpp"
#include "generators/text_model.hpp"
#include "harness/analyze/limits.hpp"
#include "harness/analyze/text_law.hpp"

namespace stringlab::analysis {

inline constexpr std::size_t longest_pattern_with_floor = 16;

/// Throws std::invalid_argument unless the problem is to find one plain pattern and the model's
/// symbols are independent, and Unsupported if m is too large.
void require_floor(const Problem& problem, const generators::TextModel& model, std::size_t m);

/// The least mean reads per symbol, in a long text, of any strategy that reads inside its window
/// and remembers what it saw there (Didier and Tichit's Fastest).
Ball floor_of(std::string_view pattern, const TextLaw& law, Effort& effort);

}  // namespace stringlab::analysis
