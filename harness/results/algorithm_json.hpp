#pragma once

#include <string>
#include <vector>

#include "algorithms/core/algorithm.hpp"
#include "harness/json/node.hpp"

namespace stringlab {

/// A catalog entry, as `list --json` and result files describe it.
Json algorithm_to_json(const Algorithm& algorithm);

/// A JSON list, one entry a line.
std::string algorithms_document(const std::vector<const Algorithm*>& algorithms);

}  // namespace stringlab
