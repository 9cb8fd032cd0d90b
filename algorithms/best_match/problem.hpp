#pragma once

#include "algorithms/core/algorithm.hpp"

namespace stringlab::best_match {

const Problem& problem();

}  // namespace stringlab::best_match
