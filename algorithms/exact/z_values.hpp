#pragma once

#include <algorithm>
#include <vector>

#include "algorithms/core/probe.hpp"

namespace stringlab::exact {

/// The Z algorithm's memory: subject[left, right) is the prefix of the pattern that reaches
/// furthest to the right among those found so far.
struct RightmostBox {
    std::size_t left = 0;
    std::size_t right = 0;

    /// The length, at most `limit`, of the longest prefix of the pattern at `at`; positions come
    /// in rising order. `z` holds the pattern's own Z values, and `extends(j)` tests pattern[j]
    /// against subject[at + j].
    std::size_t z_value(std::size_t at, std::size_t limit, const std::vector<std::size_t>& z,
                        auto&& extends) {
        std::size_t length = 0;  // case 1: outside the box nothing is known
        if (at < right) {
            const std::size_t rest_of_box = right - at;
            if (z[at - left] < rest_of_box) return z[at - left];  // case 2.1: the same mismatch
            length = rest_of_box;  // case 2.2: only what lies beyond the box is unknown
        }
        while (length < limit && extends(length)) ++length;
        if (length > 0) *this = {at, at + length};
        return length;
    }

    void show(Probe auto& probe, std::string_view log, std::size_t at, std::size_t length) const {
        probe.show([=, box = *this](Trace& trace) {
            trace.step(log, {{"k", at}, {"Z", length}, {"l", box.left}, {"r", box.right}});
        });
    }
};

/// Entry k is the length of the longest prefix of `string` that also starts at k; entry 0 is the
/// whole length. At most one failed comparison and one successful one for each position.
std::vector<std::size_t> z_values(Bytes string, Probe auto& probe,
                                  std::string_view log = "Z values of the pattern") {
    std::vector<std::size_t> z(string.size(), string.size());
    RightmostBox box;
    for (std::size_t k = 1; k < string.size(); ++k) {
        z[k] = box.z_value(k, string.size() - k, z,
                           [&](std::size_t j) { return probe.equal(string[j], string[k + j]); });
        box.show(probe, log, k, z[k]);
    }
    return z;
}

}  // namespace stringlab::exact
