#pragma once

#include "experiments/claims/evidence/runs.hpp"
#include "experiments/claims/evidence/small_inputs.hpp"

namespace stringlab::claims {

struct Bound {
    struct Size {
        std::size_t m = 1;
        std::size_t n = 0;
        std::size_t z = 1;
    };

    Work work;
    std::string_view formula;  ///< `limit` as a reader writes it
    Formula limit = nullptr;
    SmallInputs small;
    std::vector<Size> large;  ///< they differ in one variable, over which the result is plotted
};

/// Holds a bound on every small input, and on the costliest that the finder of worst cases comes
/// up with at each large size.
Evidence at_most(const Bound& bound);

/// The same for a lower bound and the cheapest inputs.
Evidence at_least(const Bound& bound);

}  // namespace stringlab::claims
