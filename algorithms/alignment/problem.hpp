#pragma once

#include "algorithms/core/algorithm.hpp"

namespace stringlab::alignment {

const Problem& problem();

}  // namespace stringlab::alignment
