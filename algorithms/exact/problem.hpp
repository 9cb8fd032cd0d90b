#pragma once

#include "algorithms/core/problem.hpp"

namespace stringlab::exact {

const Problem& problem();

}  // namespace stringlab::exact
