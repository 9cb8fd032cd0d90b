#pragma once

#include <vector>

#include "algorithms/catalog.hpp"

namespace stringlab {

/// The algorithms whose answer may stand as the right one for an input, in the order in which to
/// ask them: the oracle where it needs at most about `affordable` steps, else the stand-ins first.
/// Whoever checks a stand-in must pass over it here, so that it does not vouch for itself.
std::vector<const Algorithm*> references(const Catalog& catalog, const Problem& problem,
                                         const Sizes& sizes, double affordable);

}  // namespace stringlab
