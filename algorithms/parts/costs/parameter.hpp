#pragma once

#include "algorithms/core/parameter.hpp"

namespace stringlab {

/// Describes `Parameters::costs`.
const Parameter& costs_parameter();

}  // namespace stringlab
