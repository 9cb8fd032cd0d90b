#pragma once

#include <string>
#include <vector>

#include "algorithms/core/case.hpp"

namespace stringlab {

/// A case, and the circumstances that some faults need in order to show.
struct Trial {
    Case input;
    std::vector<std::string> earlier;  ///< texts that the prepared pattern searches first
    std::size_t gap = 0;               ///< also run it this many bytes past the start of a page
};

inline constexpr std::size_t largest_gap = 4095;

}  // namespace stringlab
