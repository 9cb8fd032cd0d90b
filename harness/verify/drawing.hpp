#pragma once

#include <string>
#include <string_view>

#include "algorithms/core/problem.hpp"
#include "generators/random.hpp"
#include "harness/cases/trial.hpp"

namespace stringlab::verify {

struct SeededDice final : Dice {
    explicit SeededDice(std::uint64_t seed, std::string_view label = {}) : random(seed, label) {}
    /// A stream of its own for each index.
    SeededDice(std::uint64_t seed, std::size_t index) : SeededDice(seed, std::to_string(index)) {}
    /// The same, and apart from the streams with other labels.
    SeededDice(std::uint64_t seed, std::string_view label, std::size_t index)
        : SeededDice(seed, label) {
        random = generators::Random(random.next(), std::to_string(index));
    }

    std::size_t below(std::size_t bound) override { return random.below(bound); }

    generators::Random random;
};

/// 1, 2, 3, 4, 26 or 256 different symbols, often with NUL, `$` or bytes above 127 among them.
std::string draw_alphabet(Dice& dice);

std::string draw_uniform(std::string_view symbols, std::size_t length, Dice& dice);

/// A place in a string that is not empty. The ends and the edges of machine words are the
/// likeliest, since that is where a mismatch is most often overlooked.
std::size_t draw_place(std::size_t length, Dice& dice);

/// A uniform, skewed, periodic, nearly periodic, Fibonacci or Thue-Morse string.
std::string draw_string(std::string_view symbols, std::size_t length, Dice& dice);

/// A text of length n in which `pattern` is planted, whole and damaged, often at the very ends.
std::string draw_text(std::string_view pattern, std::string_view symbols, std::size_t n,
                      Dice& dice);

/// The problem's case for a non-empty pattern and a text, with whatever `Problem::draw` adds.
Case complete(const Problem& problem, std::string pattern, std::string text, Dice& dice);

/// The problem's case for these strings as they are. A pattern is spelt so that it matches only
/// itself, and a problem over one string takes only the text.
Case literal_case(const Problem& problem, std::vector<std::string> patterns, std::string text,
                  const Parameters& parameters = {});

/// A valid case of the kind that breaks searchers. `size` runs from 0 to 100, as in RapidCheck.
Case draw_case(const Problem& problem, Dice& dice, std::size_t size);

bool is_valid(const Problem& problem, const Case& input);
bool is_valid(const Problem& problem, const Trial& trial);

}  // namespace stringlab::verify
