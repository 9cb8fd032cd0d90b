#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "algorithms/exact/tuned/rare_symbols.hpp"
#include "algorithms/exact/tuned/thresholds.hpp"

namespace stringlab::exact {

/// Every occurrence covers one of the text's q-grams that lie up to m − q + 1 apart, so only those
/// are looked up, in a hashed set of the pattern's q-grams. The stride is fixed, unlike Horspool's
/// shift: no load waits for another, and the processor overlaps their cache misses. The starts
/// that a hit leaves open get vector tests, so the set need not say where a q-gram stands.
///
/// A longer stride has more q-grams to enter, so it is about 2√n at most. The set is small, to be
/// cleared quickly and to stay in the first cache while the text streams through. Wins once the
/// stride is a good part of a cache line. Where the pattern's q-grams fill the text, `RareSymbols`
/// takes over.
class SampledGrams {
public:
    /// What a hit must pass before its starts are tested. Two later q-grams need room in the
    /// pattern, but also tell a common word from a match.
    enum class Check { none, second_hash, later_grams };
    static constexpr std::size_t second_slots = 1024;

    struct Plan {
        std::size_t q;
        std::size_t stride;
        /// With 2, only every second q-gram is entered, and each lookup tries two neighbours.
        std::size_t step;
        Check check;
        unsigned table_bits;
        bool prefetch;
    };

    /// Nothing below the threshold for the pattern's alphabet. `small_alphabet` is reached.
    static std::optional<Plan> plan_for(Bytes pattern, std::size_t n);

    SampledGrams(Bytes pattern, Bytes text, const Plan& plan);

    /// Decides the starts from `from` on. Returns the first undecided one, n − m + 1 at the end.
    std::size_t scan(std::size_t from, Verifier& verifier);

private:
    template <class Set>
    std::size_t scan_with(Set set, std::size_t from, Verifier& verifier);

    Bytes pattern_;
    Bytes text_;
    Plan plan_;
    std::optional<RareSymbols> where_dense_;
    alignas(64) std::array<Byte, second_slots + (1 << thresholds::most_table_bits)> table_;
};

}  // namespace stringlab::exact
