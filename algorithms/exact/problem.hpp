#pragma once

#include "algorithms/core/algorithm.hpp"

namespace stringlab::exact {

const Problem& problem();

}  // namespace stringlab::exact
