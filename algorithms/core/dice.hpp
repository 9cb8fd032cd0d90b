#pragma once

#include <cstddef>

namespace stringlab {

/// The source of a problem's choices when it draws a test case.
struct Dice {
    virtual ~Dice() = default;

    /// One of 0…bound − 1, for bound ≥ 1.
    virtual std::size_t below(std::size_t bound) = 0;

    std::size_t between(std::size_t least, std::size_t most) {
        return least + below(most - least + 1);
    }
    bool one_in(std::size_t chances) { return below(chances) == 0; }
};

}  // namespace stringlab
