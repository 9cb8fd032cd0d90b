#pragma once

#include "algorithms/approximate/problem.hpp"
#include "algorithms/core/algorithm.hpp"

namespace stringlab::mismatch {

const Problem& problem();

using approximate::error_limit;

}  // namespace stringlab::mismatch
