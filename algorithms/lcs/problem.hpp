#pragma once

#include "algorithms/core/problem.hpp"

namespace stringlab::lcs {

const Problem& problem();

}  // namespace stringlab::lcs
