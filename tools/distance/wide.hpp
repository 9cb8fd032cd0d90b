#pragma once

#include "tools/choice.hpp"
#include "tools/distance/numbering.hpp"

/// The measures for strings that share more symbols than a byte holds, as two Chinese texts do.
/// The catalog's algorithms cannot take those. Memory is linear throughout.
namespace stringlab::tools::wide {

/// Any but `lcf`.
std::uint64_t measure(const Numbering& strings, Measure measure, std::size_t q);

std::uint64_t longest_common_factor(const Numbering& strings, const Choice& choice);

Compared alignment(const Numbering& strings);

}  // namespace stringlab::tools::wide
