#pragma once

#include "algorithms/core/probe.hpp"

namespace stringlab::exact {

/// Does the pattern stand at `start`? Tests from the left and stops at the first difference.
bool matches_forwards(Bytes pattern, Bytes text, std::size_t start, Probe auto& probe) {
    std::size_t j = 0;
    while (j < pattern.size() && probe.matches(pattern, j, text, start + j)) ++j;
    return j == pattern.size();
}

/// Tests from the right and stops at the first difference. Returns the length of the prefix that
/// has not matched, the difference included: 0 if the pattern stands at `start`.
std::size_t unmatched_prefix(Bytes pattern, Bytes text, std::size_t start, Probe auto& probe) {
    std::size_t j = pattern.size();
    while (j > 0 && probe.matches(pattern, j - 1, text, start + j - 1)) --j;
    return j;
}

}  // namespace stringlab::exact
