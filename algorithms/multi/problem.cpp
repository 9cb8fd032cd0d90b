#include "algorithms/multi/problem.hpp"

#include <algorithm>

#include "algorithms/core/problem.hpp"

namespace stringlab::multi {
namespace {

std::string factor_of(const std::string& word, std::size_t length, Dice& dice) {
    return word.substr(dice.below(word.size() - length + 1), length);
}

/// Mostly a relative of an earlier pattern, since links and filters go wrong where patterns share
/// or contain one another. None is shorter than `shortest`.
std::string another(const Case& input, std::size_t shortest, Dice& dice) {
    std::string word = input.patterns[dice.below(input.patterns.size())];
    const std::size_t length = dice.between(shortest, word.size());
    const char symbol = word[dice.below(word.size())];
    switch (dice.below(8)) {
        case 0:
            return word;
        case 1:
            return word.substr(0, length);
        case 2:
            return word.substr(word.size() - length);
        case 3:
            return factor_of(word, length, dice);
        case 4:
            return dice.one_in(2) ? word + symbol : symbol + word;
        case 5:
            word[dice.below(word.size())] =
                dice.one_in(2) ? symbol : static_cast<char>(dice.below(byte_values));
            return word;
        default:
            return length <= input.text.size() ? factor_of(input.text, length, dice) : word;
    }
}

Case draw(std::string pattern, std::string text, Dice& dice) {
    const std::size_t shortest = dice.one_in(2) ? 1 : dice.between(1, pattern.size());
    const std::size_t z = dice.between(1, dice.one_in(8) ? 40 : 6);
    Case input{{std::move(pattern)}, std::move(text)};
    while (input.patterns.size() < z) input.patterns.push_back(another(input, shortest, dice));
    for (std::size_t plants = dice.below(3); plants > 0; --plants) {
        const std::string& copy = input.patterns[dice.below(z)];
        const std::size_t last = input.text.size() - std::min(input.text.size(), copy.size());
        const std::size_t at = dice.one_in(2) ? last * dice.below(2) : dice.below(last + 1);
        input.text.replace(at, copy.size(), copy);
    }
    std::swap(input.patterns.front(), input.patterns[dice.below(z)]);
    return input;
}

}  // namespace

const Problem& problem() {
    static const Problem value{
        .name = "multi",
        .summary = "every start of each of several patterns in a text",
        .form = Form::many_patterns,
        .answer = {.kind = AnswerShape::Kind::list,
                   .fields = {{"start", Field::Meaning::start},
                              {"pattern", Field::Meaning::pattern}}},
        .is_search = true,
        .symmetries = {.renaming = true, .reversal = true},
        .oracle_work = [](const Sizes& s) { return s.n * s.total; },
        .stand_ins = {"multi/aho-corasick", "multi/aho-corasick-dfa", "multi/keyword-tree"},
        .draw = draw,
    };
    return value;
}

}  // namespace stringlab::multi
