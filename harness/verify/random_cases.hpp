#pragma once

#include <rapidcheck/Gen.h>

#include "algorithms/core/problem.hpp"

namespace stringlab::verify {

/// RapidCheck's generator of a problem's cases: `draw_case`, shrunk by `Simplifications`.
rc::Gen<Case> random_cases(const Problem& problem);

}  // namespace stringlab::verify
