#pragma once

#include <map>
#include <optional>

#include "algorithms/core/algorithm.hpp"

/// A toy problem that uses all that a problem may describe.
///
/// Each symbol weighs what a table says, plus a bias. Entry i of the answer is the heaviest, or the
/// lightest, non-empty interval of the text that ends at i: its start, end and weight. Of equals,
/// the longest is meant. No interval ends at 0, so entry 0 is not judged.
namespace stringlab::balance {

enum class Mode { heaviest, lightest };

struct Weights {
    std::string name;  ///< of the built-in table, if it is that
    std::map<Byte, std::int64_t> table{{'a', 2}};
    std::optional<std::int64_t> others = -1;  ///< without it, other symbols are refused

    bool operator==(const Weights&) const = default;
};

/// The problem's own parameters, with their defaults.
struct Scales {
    std::int64_t bias = 0;
    Mode mode = Mode::heaviest;
    Weights weights;

    std::int64_t weight_of(Byte symbol) const {
        const auto found = weights.table.find(symbol);
        return bias + (found != weights.table.end() ? found->second : weights.others.value());
    }
    bool beats(std::int64_t a, std::int64_t b) const {
        return mode == Mode::heaviest ? a > b : a < b;
    }
    bool operator==(const Scales&) const = default;
};

const Problem& problem();

}  // namespace stringlab::balance
