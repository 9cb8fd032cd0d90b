#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "algorithms/core/case.hpp"
#include "algorithms/core/dice.hpp"

/// From plain strings to patterns: the problem's `spell` and `draw`.
namespace stringlab::regex {

std::string spell(std::string_view literal, const std::vector<bool>& any, Syntax syntax);

/// Dresses the literal in notation that mostly still matches it, so that the text has matches.
Case draw(std::string literal, std::string text, Dice& dice);

}  // namespace stringlab::regex
