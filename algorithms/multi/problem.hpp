#pragma once

#include "algorithms/core/problem.hpp"

namespace stringlab::multi {

const Problem& problem();

}  // namespace stringlab::multi
