#pragma once

#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/catalog.hpp"

namespace stringlab {

struct SolveOptions {
    std::vector<const Algorithm*> algorithms;
    std::size_t slack = 0;
    double timeout_seconds = 0;  ///< for a small case; see `seconds_allowed`
    std::size_t memory_bytes = 0;
};

struct SolveOutcome {
    std::vector<std::string> bad_cases;  ///< "line 3: cause; advice"
    std::size_t answers = 0;
    std::size_t failures = 0;
};

/// Runs each case of a JSON Lines document on those algorithms that solve its problem, under the
/// verifier's guards, and writes a JSON line for each to `out`.
SolveOutcome solve_cases(std::string_view document, const Catalog& catalog,
                         const SolveOptions& options, std::FILE* out);

}  // namespace stringlab
