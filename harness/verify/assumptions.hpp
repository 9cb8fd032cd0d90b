#pragma once

#include <string>
#include <string_view>

#include "algorithms/catalog.hpp"
#include "harness/verify/range.hpp"

/// A range in words, and as the list that `--assume` takes.
namespace stringlab::verify {

/// Reads a list like `m<=n,m>=2,no-nul`. It may name the parameters of any of the catalog's
/// problems. Throws std::invalid_argument.
Range parse_assumptions(std::string_view list, const Catalog& catalog);

/// As `parse_assumptions` reads it.
std::string assumptions_of(const Range& range);

/// As in "2 ≤ m ≤ 32 and m ≤ n, without NUL". It is empty for the whole range.
std::string description_of(const Range& range);

}  // namespace stringlab::verify
