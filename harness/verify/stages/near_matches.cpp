// The stage in which each symbol of the alphabet stands in for each other one. It finds two symbols
// that get the same code, and a symbol that only a hash has checked.

#include <algorithm>

#include "harness/verify/drawing.hpp"
#include "harness/verify/stage.hpp"

namespace stringlab::verify {
namespace {

/// In the first round the patterns are short, and each of their places is tried.
constexpr std::size_t length_in_first_round = 3;
/// The later rounds try one place of a longer pattern.
constexpr std::size_t near_match_rounds = 3;
constexpr std::size_t longest_near_match = 40;

/// A copy of the pattern for each symbol, with that symbol in the given place.
std::string copies_with_each_symbol(std::string pattern, std::size_t place,
                                    std::string_view alphabet) {
    std::string copies;
    for (const char symbol : alphabet) {
        pattern[place] = symbol;
        copies += pattern;
    }
    return copies;
}

/// Two strings that have no symbol in common, unless `symbol` is taken for another.
Case symbol_against_the_others(const Problem& problem, char symbol, std::string others) {
    std::erase(others, symbol);
    std::string own(problem.equal_lengths ? others.size() : 1, symbol);
    return literal_case(problem, {std::move(own)}, std::move(others));
}

Case near_matches_of(const Problem& problem, char symbol, const std::string& alphabet, Dice& dice) {
    const std::string pattern(length_in_first_round, symbol);
    std::string text;
    for (std::size_t place = 0; place < pattern.size(); ++place)
        text += copies_with_each_symbol(pattern, place, alphabet);
    Case input = literal_case(problem, {pattern}, std::move(text));
    if (problem.form == Form::many_patterns)
        input.patterns.push_back(draw_uniform(alphabet, 3, dice));
    return input;
}

Case longer_near_matches_of(const Problem& problem, char symbol, const std::string& alphabet,
                            Dice& dice) {
    // A power of two bounds the length, so that short patterns are the most common.
    const std::size_t bound = std::min(longest_near_match, std::size_t{4} << dice.below(5));
    std::string pattern = draw_uniform(alphabet, dice.between(1, bound), dice);
    const std::size_t place = draw_place(pattern.size(), dice);
    pattern[place] = symbol;
    std::string text = copies_with_each_symbol(pattern, place, alphabet);
    if (problem.form == Form::pair)
        text = text.substr(dice.below(alphabet.size()) * pattern.size(), pattern.size());
    return literal_case(problem, {std::move(pattern)}, std::move(text));
}

}  // namespace

Stage near_matches(const Problem& problem, std::uint64_t seed) {
    const auto test = [&problem, seed](std::size_t index, const Range& range) -> Test {
        SeededDice dice(seed, "near matches", index);
        const std::string& alphabet = range.alphabet();
        const char symbol = alphabet[scattered(index, alphabet.size())];
        if (index >= alphabet.size())
            return {{longer_near_matches_of(problem, symbol, alphabet, dice)}};
        if (problem.form == Form::pair)
            return {{symbol_against_the_others(problem, symbol, alphabet)}};
        return {{near_matches_of(problem, symbol, alphabet, dice)}};
    };
    return {.name = "near matches",
            .size = near_match_rounds * byte_values,
            .essential = byte_values,
            .share = 0.05,
            .test = test};
}

}  // namespace stringlab::verify
