#pragma once

#include "algorithms/core/algorithm.hpp"

namespace stringlab::wildcard {

const Problem& problem();

}  // namespace stringlab::wildcard
