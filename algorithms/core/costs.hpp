#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "algorithms/core/bytes.hpp"

namespace stringlab {

/// The prices of edit operations, as a user states them.
struct Costs {
    /// An absent symbol is the empty string: no `from` is an insertion, no `to` a deletion.
    struct Exception {
        std::optional<Byte> from;
        std::optional<Byte> to;
        std::uint32_t cost = 0;
        bool operator==(const Exception&) const = default;
    };

    /// With this cap, no sum of costs over strings that fit in memory overflows 64 bits.
    static constexpr std::uint32_t largest = 1'000'000;

    std::uint32_t replace = 1;
    std::uint32_t insert = 1;
    std::uint32_t remove = 1;
    std::vector<Exception> exceptions;

    bool operator==(const Costs&) const = default;
    bool unit() const { return replace == 1 && insert == 1 && remove == 1 && exceptions.empty(); }
};

}  // namespace stringlab
