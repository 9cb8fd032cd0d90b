#pragma once

#include "algorithms/core/parameter.hpp"

namespace stringlab::balance {

/// `{"table": TABLE, "others": WEIGHT}`. The table is "vowels", a list of [SYMBOL, WEIGHT], or the
/// name of a file that has a symbol and its weight on each line.
const Parameter& weights_parameter();

}  // namespace stringlab::balance
