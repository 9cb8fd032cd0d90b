#pragma once

#include <string>

#include "algorithms/regex/expression.hpp"

namespace stringlab::regex {

/// The expression in PCRE's syntax, in ASCII, for a matcher whose `.` accepts line ends.
std::string as_pcre(const Expression& expression);

}  // namespace stringlab::regex
