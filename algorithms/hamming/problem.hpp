#pragma once

#include "algorithms/core/algorithm.hpp"

namespace stringlab::hamming {

const Problem& problem();

}  // namespace stringlab::hamming
