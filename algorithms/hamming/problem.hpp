#pragma once

#include "algorithms/core/problem.hpp"

namespace stringlab::hamming {

const Problem& problem();

}  // namespace stringlab::hamming
