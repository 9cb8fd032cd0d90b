#pragma once

#include "algorithms/core/algorithm.hpp"

namespace stringlab::multi {

const Problem& problem();

}  // namespace stringlab::multi
