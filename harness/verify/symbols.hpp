#pragma once

#include <array>
#include <bitset>
#include <string>
#include <string_view>

#include "algorithms/core/problem.hpp"
#include "harness/cases/trial.hpp"

namespace stringlab::verify {

/// A set of bytes.
using Symbols = std::bitset<byte_values>;

/// Reads a list like `ACGT`, `a-z0-9` or `\x20-~`. Throws std::invalid_argument.
Symbols parse_symbols(std::string_view list);
/// As `parse_symbols` reads it, and with nothing in it that a shell or a list of assumptions would
/// take for its own.
std::string symbols_text(const Symbols& symbols);

/// A–Z and a–z.
const Symbols& letters();

/// The members, plainest first: a–z, A–Z, the digits, and then the others.
std::string plainest_first(const Symbols& symbols);

/// The symbols of a trial's texts, and of its patterns unless those are written in a notation.
Symbols symbols_of(const Problem& problem, const Trial& trial);

/// What each byte is to become.
using Renaming = std::array<Byte, byte_values>;

Renaming identity_renaming();
/// Renames the symbols of all of a trial's strings.
Trial renamed(Trial trial, const Renaming& names);

/// Leaves the `allowed` symbols as they are, and gives each other one of `used` an allowed name.
/// The names differ for as long as there are unused ones. `allowed` may not be empty.
Renaming renaming_into(const Symbols& allowed, const Symbols& used, Dice& dice);

}  // namespace stringlab::verify
