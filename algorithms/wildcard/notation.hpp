#pragma once

#include <bitset>
#include <optional>
#include <string>
#include <vector>

#include "algorithms/core/bytes.hpp"

/// `*` and `?` each stand for exactly one symbol; `[ae]`, `[a-z]` and `[^x]` are classes; `\` takes
/// the next symbol as it is, in a class too. `]` first in a class, and `-` first or last, are
/// members.
namespace stringlab::wildcard {

using SymbolSet = std::bitset<byte_values>;

/// For each symbol of a match, what the pattern accepts there. Its size is m.
using Positions = std::vector<SymbolSet>;

/// In bytes of notation. A position takes 32 bytes, and as many again in Shift-And's masks.
inline constexpr std::size_t longest_pattern = std::size_t{1} << 24;

/// Throws std::invalid_argument, naming the column (in bytes, from 1), for a malformed pattern.
Positions parse(Bytes pattern);

/// A pattern that `parse` turns back into these positions.
std::string write(const Positions& positions);

/// The member of a set that has exactly one.
std::optional<Byte> only_symbol(const SymbolSet& symbols);

}  // namespace stringlab::wildcard
