#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "algorithms/regex/expression.hpp"

namespace stringlab::regex::tuned {

/// A stream has one bit for each position of a window of the text. A program names it by number.
using Stream = std::uint32_t;

/// A set as two shuffle tables: x is a member if low[x % 16] has the one bit of high[x / 16].
struct NibbleTables {
    std::array<Byte, 16> low{};
    std::array<Byte, 16> high{};
};

/// A stream whose bits have moved `by` positions toward the text's end; `by` is below 64.
struct Shifted {
    Stream stream = 0;
    std::uint32_t by = 0;
};

/// An expression as straight-line code over streams (Cameron et al. 2014). Bit p of a stream says
/// that a match of the pattern so far ends at position p. To match a class is to AND with the
/// class's stream and shift by one, a choice is an OR, and a loop over one class is an addition,
/// whose carry runs through the class's members.
struct StreamProgram {
    /// The streams that are given: bit p is set always, if the text starts at p, if it ends at p.
    static constexpr Stream everywhere = 0;
    static constexpr Stream text_start = 1;
    static constexpr Stream text_end = 2;
    /// From here on, a stream for each of `singles` and then of `classes`: bit p says that the
    /// symbol at p is a member.
    static constexpr Stream first_class = 3;

    struct Operation {
        enum class Kind { both, either, loop };

        Kind kind = Kind::both;
        Shifted a;  ///< not shifted in a loop
        Stream b = 0;
        Stream result = 0;  ///< never a's or b's
    };

    /// Each of the expression's loops must be over one class.
    explicit StreamProgram(const Expression& expression);

    std::vector<Byte> singles;
    std::vector<NibbleTables> classes;
    std::vector<Operation> operations;
    Shifted ends;  ///< of the whole pattern
    std::size_t streams = 0;
    /// It has a loop, so each window goes on from the one before, and `ends` is not shifted.
    bool continues = false;
};

}  // namespace stringlab::regex::tuned
