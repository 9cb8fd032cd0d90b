#pragma once

#include <string>

#include "algorithms/core/case.hpp"
#include "algorithms/core/dice.hpp"

namespace stringlab::edit {

/// Two strings of at most `longest` symbols for a test case: the given ones, or one of them beside
/// a copy with a few edits, a long gap or a rotation. Either may be the longer, or empty.
Case draw_pair(std::string pattern, std::string text, std::size_t longest, Dice& dice);

/// The same with costs, for edit distance and alignment.
Case draw_priced_pair(std::string pattern, std::string text, Dice& dice);

}  // namespace stringlab::edit
