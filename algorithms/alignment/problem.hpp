#pragma once

#include "algorithms/core/problem.hpp"

namespace stringlab::alignment {

const Problem& problem();

}  // namespace stringlab::alignment
