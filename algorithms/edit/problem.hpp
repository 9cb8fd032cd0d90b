#pragma once

#include "algorithms/core/problem.hpp"

namespace stringlab::edit {

const Problem& problem();

}  // namespace stringlab::edit
