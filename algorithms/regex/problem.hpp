#pragma once

#include "algorithms/core/algorithm.hpp"

namespace stringlab::regex {

const Problem& problem();

}  // namespace stringlab::regex
