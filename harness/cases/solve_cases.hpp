#pragma once

#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/catalog.hpp"

namespace stringlab {

struct SolveOutcome {
    std::vector<std::string> bad_cases;  ///< "line 3: cause; mend"
    std::size_t failures = 0;
};

/// Runs each case of a JSON Lines document on those of `algorithms` that solve its problem, and
/// writes a JSON line for each to `out`.
SolveOutcome solve_cases(std::string_view document, const Catalog& catalog,
                         const std::vector<const Algorithm*>& algorithms, std::FILE* out);

}  // namespace stringlab
