#pragma once

#include "algorithms/core/problem.hpp"

namespace stringlab::best_match {

const Problem& problem();

}  // namespace stringlab::best_match
