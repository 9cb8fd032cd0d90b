#pragma once

#include <cstdint>

#include "algorithms/core/case.hpp"

namespace stringlab::claims {

struct Backtracked {
    bool matches = false;
    std::uint64_t steps = 0;  ///< parts of the pattern tried
};

/// The method that sets of states replace: does a regular expression match a prefix of the text?
/// It takes as many repeats as it can, and on a failure undoes its last choice.
Backtracked backtrack(const Case& input);

}  // namespace stringlab::claims
