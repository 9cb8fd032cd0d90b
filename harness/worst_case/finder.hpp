#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/problem.hpp"

namespace stringlab {

/// The inputs to look among, and the count to maximise.
struct WorstCaseRequest {
    static constexpr std::size_t most_symbols = 10'000'000;  ///< for n + z·m
    static constexpr double largest_product = 1e10;          ///< for n·z·m
    static constexpr double dearest_run = 1e11;  ///< for the algorithm's own stated bound

    std::size_t n = 0;  ///< the length of the text, or of b
    std::size_t m = 1;  ///< of each pattern, or of a; a wildcard counts as one; 0 for one string
    std::size_t z = 1;
    Parameters parameters;
    std::string symbols = "ab";
    Count count = Count::comparisons;
    Phase phase = Phase::search;
    std::uint64_t seed = 1;
    /// The counted work of all runs together, so that the result does not depend on the machine.
    std::uint64_t effort = 1'000'000'000;
    bool cheapest = false;  ///< minimise the count instead, to test a lower bound
    /// Literal patterns and a text to start from too. Whoever has run this input knows that one
    /// run is affordable, so the limits on size do not apply. All effort goes into one climb.
    std::optional<Case> start;
};

Sizes sizes_of(const WorstCaseRequest& request);

/// The effort that takes about as long for this algorithm as `usual` does for one of the catalog.
std::uint64_t effort_for(const Algorithm& algorithm, std::uint64_t usual);

struct WorstCase {
    Case input;
    std::uint64_t value = 0;
    /// Every input was tried. Otherwise `value` is only a lower bound on the maximum.
    bool exhaustive = false;
    /// Of inputs that differ only in the names of their symbols, one was tried.
    bool up_to_renaming = false;
    std::uint64_t tried = 0;
};

/// The costliest input that can be found from the algorithm's counts alone: by trying all inputs
/// if the effort allows, else by hill climbing from structured starts. Patterns that have a
/// notation are made of literals and one-symbol wildcards.
///
/// Throws std::invalid_argument for a bad request or an algorithm that gives no counts, and
/// Unsupported if the algorithm takes none of the starts or one run could take too long.
WorstCase find_worst_case(const Algorithm& algorithm, const WorstCaseRequest& request);

}  // namespace stringlab
