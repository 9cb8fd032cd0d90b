#pragma once

#include <functional>

#include "experiments/claims/evidence/evidence.hpp"

namespace stringlab::claims {

/// All inputs up to these sizes. Only in a problem over two strings may a pattern be empty.
struct SmallInputs {
    std::size_t m = 0;
    std::size_t n = 0;
    std::size_t k = 0;
    std::size_t z = 1;
    std::string_view symbols = "ab";
};

/// Tries a property on every small input of a problem. The shortest come first, so that a
/// counterexample is a smallest one.
Evidence always(std::string_view what, std::string_view problem, const SmallInputs& inputs,
                const std::function<bool(const Case&)>& property);

/// All strings of `shortest` to `longest` symbols, the shorter first.
std::vector<std::string> all_strings(std::string_view symbols, std::size_t shortest,
                                     std::size_t longest);

}  // namespace stringlab::claims
