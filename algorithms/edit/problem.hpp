#pragma once

#include "algorithms/core/algorithm.hpp"

namespace stringlab::edit {

const Problem& problem();

}  // namespace stringlab::edit
