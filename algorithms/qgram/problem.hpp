#pragma once

#include "algorithms/core/algorithm.hpp"

namespace stringlab::qgram {

const Problem& problem();

}  // namespace stringlab::qgram
