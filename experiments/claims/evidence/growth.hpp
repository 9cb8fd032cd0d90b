#pragma once

#include <functional>

#include "experiments/claims/evidence/evidence.hpp"

namespace stringlab::claims {

/// The range of a variable.
struct Sweep {
    std::string_view variable;
    std::size_t from = 0;
    std::size_t to = 0;
};

/// Does `measure` grow as the variable to the power `exponent`? It does if their quotient varies
/// by a factor of at most 1.3, while with each rival it varies by at least 1.5. The rivals are one
/// power less, a logarithm more and one power more.
///
/// The variable doubles. It must start from 2 or more and cover a 30-fold range; else this throws
/// std::logic_error.
Evidence grows(std::string_view what, const Sweep& sweep, double exponent,
               const std::function<double(std::size_t)>& measure);

/// For exponential growth, which no machine can follow over a 30-fold range: does each rise of
/// the variable by 1 multiply `measure` by more than `base`?
Evidence multiplies(std::string_view what, const Sweep& sweep, double base,
                    const std::function<double(std::size_t)>& measure);

}  // namespace stringlab::claims
