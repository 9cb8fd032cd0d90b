#include "algorithms/core/sizes.hpp"

#include <algorithm>
#include <cmath>

namespace stringlab {

double Sizes::words() const { return std::ceil(m / 64); }

Sizes sizes_of(const Query& query, std::size_t n) {
    Sizes sizes{.n = static_cast<double>(n),
                .z = static_cast<double>(query.patterns.size()),
                .k = static_cast<double>(query.k),
                .q = static_cast<double>(query.q)};
    for (const Bytes pattern : query.patterns) {
        sizes.m = std::max(sizes.m, static_cast<double>(pattern.size()));
        sizes.total += static_cast<double>(pattern.size());
    }
    return sizes;
}

}  // namespace stringlab
