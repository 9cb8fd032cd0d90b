#pragma once

#include "harness/compare/sides.hpp"

namespace stringlab {

/// Tests the logarithms of each row's times, phase by phase. A change is found if it is
/// significant after Holm's correction and above the threshold, and is both again in the `second`
/// measurement, if there is one.
void judge_times(const Sides& first, const Sides* second, const Criteria& criteria,
                 Comparison& comparison);

}  // namespace stringlab
