#pragma once

#include <algorithm>
#include <utility>

#include "algorithms/core/probe.hpp"
#include "algorithms/costs/cost_table.hpp"

namespace stringlab::best_match {

/// The edit distance of the pattern to all of `piece`.
Cost interval_distance(Bytes pattern, Bytes piece, const auto& prices, Probe auto& probe) {
    std::vector<Cost> column{probe.cell(0, 0, Cost{0})};
    for (const Byte symbol : pattern) {
        column.push_back(probe.cell(column.size(), 0, column.back() + prices.remove(symbol)));
    }
    for (std::size_t j = 1; j <= piece.size(); ++j) {
        const Byte symbol = probe.read(piece, j - 1);
        Cost diagonal =
            std::exchange(column[0], probe.cell(0, j, column[0] + prices.insert(symbol)));
        for (std::size_t i = 1; i <= pattern.size(); ++i) {
            const Cost least = std::min({diagonal + prices.replace(pattern[i - 1], symbol),
                                         column[i] + prices.insert(symbol),
                                         column[i - 1] + prices.remove(pattern[i - 1])});
            diagonal = std::exchange(column[i], probe.cell(i, j, least));
        }
    }
    return column.back();
}

}  // namespace stringlab::best_match
