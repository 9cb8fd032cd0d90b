#pragma once

#include "algorithms/core/problem.hpp"

namespace stringlab::lcf {

const Problem& problem();

}  // namespace stringlab::lcf
