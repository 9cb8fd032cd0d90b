#pragma once

#include "harness/experiment/experiment.hpp"
#include "harness/experiment/settings.hpp"

namespace stringlab {

/// What a part measures, and how often. The placement is an axis, and is left to the caller.
Measure read_measure(const Settings& settings, Profile profile);

}  // namespace stringlab
