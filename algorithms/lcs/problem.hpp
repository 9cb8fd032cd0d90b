#pragma once

#include "algorithms/core/algorithm.hpp"

namespace stringlab::lcs {

const Problem& problem();

}  // namespace stringlab::lcs
