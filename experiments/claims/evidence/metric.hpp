#pragma once

#include "experiments/claims/evidence/evidence.hpp"

namespace stringlab::claims {

/// Tries the three axioms of a metric on all pairs and triples of `strings`. Where the triangle
/// inequality breaks, the counterexample is the long side.
Evidence is_metric(std::string_view name, const std::vector<std::string>& strings,
                   const Parameters& parameters = {});

}  // namespace stringlab::claims
