#include "harness/verify/drawing.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "generators/words.hpp"

namespace stringlab::verify {
namespace {

char pick(std::string_view symbols, Dice& dice) { return symbols[dice.below(symbols.size())]; }

std::string damaged(std::string word, std::string_view symbols, std::size_t edits, Dice& dice) {
    for (; edits > 0 && !word.empty(); --edits) {
        const std::size_t at = draw_place(word.size(), dice);
        switch (dice.below(6)) {
            case 0:
                word.erase(at, 1);
                break;
            case 1:
                word.insert(at, 1, pick(symbols, dice));
                break;
            case 2:
                word[at] = static_cast<char>(word[at] ^ (1 << dice.below(8)));
                break;
            default:
                word[at] = pick(symbols, dice);
        }
    }
    return word;
}

std::size_t draw_pattern_length(Dice& dice, std::size_t size) {
    if (size < 10 || dice.one_in(2)) return dice.between(1, 3 + size / 16);
    if (dice.one_in(2)) return dice.between(1, size / 2);
    const std::size_t word = std::size_t{8} << dice.below(size < 30 ? 2 : 5);
    return dice.between(word - 1, word + 2);
}

std::size_t draw_text_length(std::size_t m, Dice& dice, std::size_t size) {
    if (dice.one_in(16)) return dice.below(m + 1);
    if (dice.one_in(3)) return m + dice.below(6);
    return m + dice.below(dice.one_in(4) ? 2 * (m + size) : 4 + m + size / 4);
}

}  // namespace

std::string draw_uniform(std::string_view symbols, std::size_t length, Dice& dice) {
    std::string word(length, '\0');
    for (char& symbol : word) symbol = pick(symbols, dice);
    return word;
}

std::size_t draw_place(std::size_t length, Dice& dice) {
    if (dice.one_in(2)) return dice.below(length);
    const std::array<std::size_t, 6> edges{0, length - 1, 31, 32, 63, 64};
    return std::min(edges[dice.below(length > 32 ? edges.size() : 2)], length - 1);
}

std::string draw_alphabet(Dice& dice) {
    static const std::string all = generators::alphabet(byte_values);
    constexpr std::array<std::size_t, 10> sizes{1, 2, 2, 2, 2, 3, 4, 4, 26, 256};
    std::string symbols = all.substr(0, sizes[dice.below(sizes.size())]);
    if (symbols.size() == byte_values || dice.one_in(2)) return symbols;
    constexpr std::string_view awkward{
        "\0\0\0\xff\xff\x80\x7f\x01$#\n\xe1"
        "A",
        13};
    for (char& symbol : symbols) {
        const char other = dice.one_in(4) ? pick(all, dice) : pick(awkward, dice);
        if (symbols.find(other) == std::string::npos) symbol = other;
    }
    return symbols;
}

std::string draw_string(std::string_view symbols, std::size_t length, Dice& dice) {
    const std::size_t style = dice.below(10);
    if (style < 5 || length == 0) return draw_uniform(symbols, length, dice);
    if (style < 9) {
        const std::size_t period = style == 5 ? 1 : dice.between(1, 2 + length / 3);
        std::string word = generators::periodic(draw_uniform(symbols, period, dice), length);
        for (std::size_t flaws = dice.below(3); flaws > 0; --flaws) {
            const std::size_t at = draw_place(length, dice);
            word[at] = pick(symbols, dice);
        }
        return word;
    }
    std::string word =
        dice.one_in(2) ? generators::fibonacci(length) : generators::thue_morse(length);
    for (char& symbol : word) symbol = symbol == 'a' ? symbols.front() : symbols.back();
    return word;
}

std::string draw_text(std::string_view pattern, std::string_view symbols, std::size_t n,
                      Dice& dice) {
    const std::size_t m = pattern.size();
    std::string text;
    if (dice.one_in(4)) {  // prefixes and suffixes of the pattern make long partial matches
        while (text.size() < n) {
            const std::size_t length = dice.between(1, m);
            text += pattern.substr(dice.one_in(3) ? m - length : 0, length);
        }
        text.resize(n);
    } else {
        text = draw_string(symbols, n, dice);
    }
    for (std::size_t plants = dice.below(4); plants > 0; --plants) {
        const std::size_t edits = dice.one_in(2) ? 0 : dice.between(1, 3);
        const std::string copy = damaged(std::string(pattern), symbols, edits, dice).substr(0, n);
        const std::size_t last = n - copy.size();
        const std::size_t at = dice.one_in(2) ? dice.between(0, last) : last * dice.below(2);
        text.replace(at, copy.size(), copy);
    }
    return text;
}

Case complete(const Problem& problem, std::string pattern, std::string text, Dice& dice) {
    if (problem.draw != nullptr) return problem.draw(std::move(pattern), std::move(text), dice);
    if (problem.equal_lengths) {
        text += pattern;
        text.resize(pattern.size());
    }
    if (problem.form == Form::one_string) pattern.clear();
    Case input{{std::move(pattern)}, std::move(text)};
    for (const Parameter* parameter : problem.parameters) parameter->draw(input, dice);
    return input;
}

Case literal_case(const Problem& problem, std::vector<std::string> patterns, std::string text,
                  const Parameters& parameters) {
    if (problem.form == Form::one_string) patterns = {""};
    for (std::string& pattern : patterns) {
        if (problem.spell == nullptr) break;
        pattern = problem.spell(pattern, std::vector<bool>(pattern.size()), parameters);
    }
    return {std::move(patterns), std::move(text), parameters};
}

Case draw_case(const Problem& problem, Dice& dice, std::size_t size) {
    const std::string symbols = draw_alphabet(dice);
    const std::size_t m = draw_pattern_length(dice, size);
    std::string pattern = draw_string(symbols, m, dice);
    std::string text;
    if (problem.form == Form::pair && dice.one_in(2)) {
        text = damaged(pattern, symbols, dice.below(3 + m / 4), dice);
    } else {
        text = draw_text(pattern, symbols, draw_text_length(m, dice, size), dice);
    }
    Case input = complete(problem, std::move(pattern), std::move(text), dice);
    // Either of two strings may be the shorter or the empty one.
    if (problem.form == Form::pair && dice.one_in(2)) std::swap(input.patterns[0], input.text);
    return input;
}

bool is_valid(const Problem& problem, const Case& input) {
    try {
        validate(problem, input);
        return true;
    } catch (const std::invalid_argument&) {
        return false;
    }
}

bool is_valid(const Problem& problem, const Trial& trial) {
    Case input = trial.input;
    return std::all_of(trial.earlier.begin(), trial.earlier.end(),
                       [&](const std::string& text) {
                           input.text = text;
                           return is_valid(problem, input);
                       }) &&
           is_valid(problem, trial.input);
}

}  // namespace stringlab::verify
