#pragma once

#include "algorithms/core/algorithm.hpp"

namespace stringlab::lcf {

const Problem& problem();

}  // namespace stringlab::lcf
