#include "algorithms/hamming/problem.hpp"

#include "algorithms/core/problem.hpp"

namespace stringlab::hamming {
namespace {

Case draw(std::string pattern, std::string text, Dice& dice) {
    std::string a = text;
    if (dice.one_in(2)) {
        for (std::size_t i = 0; i < a.size(); ++i) a[i] = pattern[i % pattern.size()];
    }
    // Symbols that differ in a single bit are the hard ones for a method that works on words.
    for (std::size_t flips = a.empty() ? 0 : dice.below(5); flips > 0; --flips) {
        char& symbol = a[dice.below(a.size())];
        symbol = static_cast<char>(symbol ^ (1 << dice.below(8)));
    }
    return {.patterns = {std::move(a)}, .text = std::move(text)};
}

}  // namespace

const Problem& problem() {
    static const Problem value{
        .name = "hamming",
        .summary = "the number of positions in which two equally long strings differ",
        .form = Form::pair,
        .answer = {.fields = {{"distance"}}},
        .indels = false,
        .equal_lengths = true,
        .symmetries = {.renaming = true, .reversal = true},
        .oracle_work = [](const Sizes& s) { return s.n; },
        .stand_ins = {"hamming/word-parallel", "hamming/naive"},
        .draw = draw,
    };
    return value;
}

}  // namespace stringlab::hamming
