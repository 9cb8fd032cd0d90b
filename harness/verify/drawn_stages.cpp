// The stages whose inputs are drawn at random.

#include <rapidcheck/Random.h>

#include <algorithm>
#include <numeric>

#include "harness/verify/drawing.hpp"
#include "harness/verify/random_cases.hpp"
#include "harness/verify/stage.hpp"

namespace stringlab::verify {
namespace {

constexpr std::size_t largest_size = 100;

std::string renamed(std::string word, const std::array<Byte, byte_values>& names) {
    for (char& symbol : word) symbol = static_cast<char>(names[static_cast<Byte>(symbol)]);
    return word;
}

/// `literal` has no notation yet, and unit costs.
Relative relative_of(Case literal, Relative::Relation relation, Dice& dice) {
    std::array<Byte, byte_values> names{};
    std::iota(names.begin(), names.end(), 0);
    for (std::size_t i = names.size(); i > 1; --i) std::swap(names[i - 1], names[dice.below(i)]);
    const auto change = [&](std::string& word) {
        if (relation == Relative::Relation::renamed) word = renamed(std::move(word), names);
        if (relation == Relative::Relation::reversed) std::reverse(word.begin(), word.end());
    };
    change(literal.text);
    for (std::string& pattern : literal.patterns) change(pattern);
    if (relation == Relative::Relation::more_errors) literal.parameters.k += dice.between(1, 3);
    return {relation, std::move(literal)};
}

void spell_out(const Problem& problem, Case& input) {
    if (problem.spell == nullptr) return;
    for (std::string& pattern : input.patterns) {
        pattern = problem.spell(pattern, std::vector<bool>(pattern.size()), Syntax::regex);
    }
}

Test related_pair(const Problem& problem, std::size_t index, Dice& dice) {
    const std::string symbols = draw_alphabet(dice);
    const std::size_t m = dice.between(200, problem.form == Form::pair ? 2500 : 600);
    const std::size_t n =
        problem.form == Form::pair ? m + dice.below(100) : dice.between(m, 20'000);
    const std::string pattern = draw_string(symbols, m, dice);
    Case input{{pattern}, draw_text(pattern, symbols, problem.equal_lengths ? m : n, dice)};
    if (problem.form == Form::many_patterns) {
        input.patterns.push_back(input.text.substr(dice.below(m), dice.between(1, 40)));
    }
    if (problem.takes.k) input.parameters.k = dice.below(12);
    if (problem.takes.q) input.parameters.q = dice.between(1, 12);
    const auto relation = static_cast<Relative::Relation>(index % (problem.takes.k ? 3 : 2));
    Relative relative = relative_of(input, relation, dice);
    spell_out(problem, input);
    spell_out(problem, relative.input);
    return {{std::move(input)}, std::move(relative)};
}

}  // namespace

Stage random_inputs(const Problem& problem, std::uint64_t seed) {
    const auto test = [cases = random_cases(problem), seed](std::size_t index) {
        const rc::Random random(rc::Random::Key{seed, index, 0, 0});
        return Test{{cases(random, static_cast<int>(index % (largest_size + 1))).value()}};
    };
    return {.name = "random", .size = 30'000, .endless = true, .share = 0.2, .test = test};
}

Stage several_texts(const Problem& problem, std::uint64_t seed) {
    const auto test = [&problem, seed](std::size_t index) {
        SeededDice dice(~seed, index);
        Trial trial{draw_case(problem, dice, index % (largest_size / 2))};
        const std::string& pattern = trial.input.patterns[0];
        for (std::size_t texts = dice.between(1, 3); texts > 0; --texts) {
            // It ends inside a match, which is when a searcher has most to forget.
            std::string text = dice.one_in(2) ? trial.input.text : pattern;
            text += pattern.substr(0, dice.between(0, pattern.size()));
            if (problem.equal_lengths) text.erase(0, text.size() - pattern.size());
            trial.earlier.push_back(std::move(text));
        }
        return Test{std::move(trial)};
    };
    return {.name = "several texts", .size = 3000, .share = 0.05, .test = test};
}

Stage relations(const Problem& problem, std::uint64_t seed) {
    const auto test = [&problem, seed](std::size_t index) {
        SeededDice dice(seed + 1, index);
        return related_pair(problem, index, dice);
    };
    return {.name = "relations", .size = 24, .share = 0.05, .test = test};
}

}  // namespace stringlab::verify
