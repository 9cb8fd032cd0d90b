#pragma once

#include "algorithms/core/case.hpp"

namespace stringlab {

/// The variables of a cost formula. For two strings, m is the length of a and n that of b.
struct Sizes {
    double n = 0;
    double m = 0;      ///< the longest pattern
    double total = 0;  ///< all patterns together
    double z = 1;
    double k = 0;
    double q = 1;
    double sigma = 256;
    double matches = 0;  ///< entries in the answer

    /// Places where a pattern of length m fits in the text.
    double windows() const { return n < m ? 0 : n - m + 1; }
    /// 64-bit words in a vector of m bits.
    double words() const;
};

using Formula = double (*)(const Sizes&);

/// Leaves `sigma` and `matches` to the caller.
Sizes sizes_of(const Query& query, std::size_t n);

}  // namespace stringlab
