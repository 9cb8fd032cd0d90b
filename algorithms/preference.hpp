#pragma once

#include <vector>

#include "algorithms/catalog.hpp"

namespace stringlab {

/// What to try, in turn, for a user who names no algorithm: the problem's tuned algorithm, then the
/// libraries among its `stand_ins`, then the rest of those. A build may lack the first two kinds,
/// and any algorithm may decline an input.
inline std::vector<const Algorithm*> preferred_algorithms(const Catalog& catalog,
                                                          const Problem& problem) {
    std::vector<const Algorithm*> preferred;
    for (const Algorithm& algorithm : catalog.algorithms()) {
        if (algorithm.problem == &problem && algorithm.about.kind == Kind::tuned) {
            preferred.push_back(&algorithm);
        }
    }
    for (const Kind kind : {Kind::peer, Kind::textbook}) {
        for (const std::string_view name : problem.stand_ins) {
            const Algorithm* algorithm = catalog.find_built_in(name);
            if (algorithm == nullptr || algorithm->problem != &problem) continue;
            if (algorithm->about.kind == kind) preferred.push_back(algorithm);
        }
    }
    return preferred;
}

}  // namespace stringlab
