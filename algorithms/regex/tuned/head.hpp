#pragma once

#include "algorithms/regex/expression.hpp"

namespace stringlab::regex::tuned {

/// A short expression without loops. Every match of `expression` begins with a match of it.
Expression head_of(const Expression& expression);

}  // namespace stringlab::regex::tuned
