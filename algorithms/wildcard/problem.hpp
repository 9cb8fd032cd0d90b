#pragma once

#include "algorithms/core/problem.hpp"

namespace stringlab::wildcard {

const Problem& problem();

}  // namespace stringlab::wildcard
