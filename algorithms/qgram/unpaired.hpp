#pragma once

#include <cstdint>
#include <vector>

#include "algorithms/core/probe.hpp"

namespace stringlab::qgram {

constexpr std::size_t grams_in(std::size_t length, std::size_t q) {
    return length < q ? 0 : length - q + 1;
}

/// Pairs off equal items of two sorted lists and returns how many are left over: the sum, over
/// all values, of the difference between their counts. `order` compares three ways.
template <class Item>
std::uint64_t unpaired(const std::vector<Item>& first, const std::vector<Item>& second,
                       auto&& order) {
    std::uint64_t pairs = 0;
    for (std::size_t i = 0, j = 0; i < first.size() && j < second.size();) {
        const auto relation = order(first[i], second[j]);
        pairs += relation == 0 ? 1 : 0;
        i += relation <= 0 ? 1 : 0;
        j += relation >= 0 ? 1 : 0;
    }
    return first.size() + second.size() - 2 * pairs;
}

}  // namespace stringlab::qgram
