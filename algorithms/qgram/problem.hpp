#pragma once

#include "algorithms/core/problem.hpp"

namespace stringlab::qgram {

const Problem& problem();

}  // namespace stringlab::qgram
