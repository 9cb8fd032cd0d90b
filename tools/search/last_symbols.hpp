#pragma once

#include "algorithms/regex/expression.hpp"

namespace stringlab::tools {

/// No match of the expression ends with another symbol than these.
regex::SymbolSet last_symbols_of(const regex::Expression& expression);

}  // namespace stringlab::tools
