#pragma once

#include <cstdint>
#include <vector>

#include "algorithms/exact/tuned/verifier.hpp"

namespace stringlab::exact {

/// Every occurrence covers one of the text's q-grams that lie m − q + 1 apart, so only those are
/// looked up, in a hash table of the pattern's q-grams. The stride is fixed, unlike Horspool's
/// shift: no load waits for another, and the processor overlaps their cache misses.
///
/// Wins once the stride is a good part of a cache line, and the more the longer the pattern.
/// Loses where the pattern's q-grams fill the text.
class SampledGrams {
public:
    /// The pattern has at least 16 symbols.
    explicit SampledGrams(Bytes pattern);

    /// Decides the starts from `from` on. Returns the first undecided one, n − m + 1 at the end.
    std::size_t scan(Bytes text, std::size_t from, Verifier& verifier) const;

private:
    template <std::size_t Q>
    void enter_grams(Bytes pattern);
    template <std::size_t Q>
    std::size_t scan_grams(Bytes text, std::size_t from, Verifier& verifier) const;

    std::size_t m_;
    bool long_grams_;
    std::size_t stride_;                  ///< also the number of q-grams entered
    std::vector<std::uint64_t> present_;  ///< a bit for each slot
    /// Chains of q-grams with similar hashes, as offset + 1 and from right to left; 0 ends one.
    std::vector<std::uint16_t> last_;
    std::vector<std::uint16_t> previous_;
};

}  // namespace stringlab::exact
