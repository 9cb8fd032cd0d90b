#pragma once

#include <vector>

#include "algorithms/catalog.hpp"
#include "harness/experiment/settings.hpp"

namespace stringlab {

/// The problem's algorithms that a part's keys select, in catalog order.
std::vector<const Algorithm*> read_algorithms(const Settings& settings, const Problem& problem,
                                              const Catalog& catalog);

}  // namespace stringlab
