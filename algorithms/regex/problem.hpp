#pragma once

#include "algorithms/core/problem.hpp"

namespace stringlab::regex {

const Problem& problem();

}  // namespace stringlab::regex
