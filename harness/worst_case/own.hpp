#pragma once

#include <string_view>

#include "generators/worst_cases.hpp"
#include "harness/worst_case/finder.hpp"

namespace stringlab {

/// What a catalog entry names as its worst case if no family is the costliest at all sizes.
inline constexpr std::string_view found_by_search = "found";

/// The worst case that the algorithm's entry states: a family's, or what the finder climbs to from
/// the costliest of all families and of texts over 2 to 256 symbols. Of `sizes` it reads n, m, z
/// and the parameters, and it refuses none of them for being large. An algorithm that takes one
/// pattern gets z copies of it.
///
/// Throws Unsupported if the algorithm takes none of those inputs.
generators::WorstCase own_worst_case(const Algorithm& algorithm, const WorstCaseRequest& sizes);

}  // namespace stringlab
