#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "generators/random.hpp"

/// Ways to turn strings into the patterns that an experiment asks for.
namespace stringlab::generators {

/// The distinct bytes of a text, in rising order.
std::string symbols_of(std::string_view text);

/// A copy in which each symbol, with probability `rate`, is replaced by another of `symbols`, is
/// deleted, or gets one inserted before it. Without `indels` every error is a replacement.
std::string mutate(std::string_view original, double rate, std::string_view symbols, bool indels,
                   Random& random);

/// Changes one symbol after another in each pattern that occurs in the text, until none does.
/// After 16 tries with the text's own symbols it takes one that the text lacks, and throws
/// Unavailable if there is none.
void make_absent(std::vector<std::string>& patterns, std::string_view text, Random& random);

/// Marks `count` of m positions; the first and last stay unmarked while others are left.
std::vector<bool> wildcard_positions(std::size_t m, std::size_t count, Random& random);

/// A PROSITE motif that matches `factor`, made of residues, classes, exclusions and gaps.
/// Throws Unavailable unless the factor is all capital letters.
std::string motif_around(std::string_view factor, std::string_view symbols, Random& random);

}  // namespace stringlab::generators
