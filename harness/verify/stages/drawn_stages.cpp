// The stages whose inputs are drawn at random.

#include <rapidcheck/Random.h>

#include <algorithm>

#include "harness/verify/drawing.hpp"
#include "harness/verify/fitting.hpp"
#include "harness/verify/random_cases.hpp"
#include "harness/verify/stage.hpp"

namespace stringlab::verify {
namespace {

constexpr std::size_t largest_size = 100;
/// A range that asks for longer patterns gets no related pairs.
constexpr std::size_t longest_related_pattern = 100'000;

/// Permutes the range's symbols among themselves.
Renaming draw_permutation(const Range& range, Dice& dice) {
    std::vector<Byte> symbols(range.alphabet().begin(), range.alphabet().end());
    std::sort(symbols.begin(), symbols.end());
    Renaming names = identity_renaming();
    for (std::size_t i = symbols.size(); i > 1; --i)
        std::swap(names[symbols[i - 1]], names[symbols[dice.below(i)]]);
    return names;
}

std::vector<Relative::Relation> relations_of(const Problem& problem) {
    std::vector<Relative::Relation> relations;
    if (problem.symmetries.renaming) relations.push_back(Relative::Relation::renamed);
    if (problem.symmetries.reversal) relations.push_back(Relative::Relation::reversed);
    if (problem.error_limit() != nullptr) relations.push_back(Relative::Relation::more_errors);
    return relations;
}

/// The patterns of `literal` have no notation yet.
Case relative_of(const Problem& problem, Case literal, Relative::Relation relation,
                 const Range& range, Dice& dice) {
    const Renaming names = draw_permutation(range, dice);
    if (relation == Relative::Relation::renamed) return renamed({std::move(literal)}, names).input;
    if (relation == Relative::Relation::reversed) {
        std::reverse(literal.text.begin(), literal.text.end());
        for (std::string& pattern : literal.patterns) std::reverse(pattern.begin(), pattern.end());
        return literal;
    }
    const std::size_t more = problem.errors_allowed(literal.parameters) + dice.between(1, 3);
    problem.error_limit()->set(literal.parameters, static_cast<std::int64_t>(more));
    return literal;
}

Test related_pair(const Problem& problem, Relative::Relation relation, const Range& range,
                  Dice& dice) {
    constexpr std::size_t values_of_a_parameter = 12;
    const std::string symbols = draw_alphabet(range, dice);
    const bool is_pair = problem.form == Form::pair;
    const std::size_t m = range.clamp(size_m, dice.between(200, is_pair ? 2500 : 600));
    const std::size_t wanted_n =
        is_pair ? m + dice.below(100) : dice.between(m, std::max<std::size_t>(m, 20'000));
    const std::size_t n = problem.equal_lengths ? m : wanted_n;
    const std::string pattern = draw_string(symbols, m, dice);
    Case input{{pattern}, draw_text(pattern, symbols, n, dice)};
    const auto is_foreign = [&](Byte symbol) { return !range.symbols()[symbol]; };
    std::replace_if(input.text.begin(), input.text.end(), is_foreign, symbols.front());
    if (problem.form == Form::many_patterns) {
        input.patterns.push_back(input.text.substr(dice.below(m), dice.between(1, 40)));
    }
    for (const std::string_view name : numeric_parameters(problem)) {
        const Parameter& parameter = *problem.parameter(name);
        const std::size_t value = parameter.range.least + dice.below(values_of_a_parameter);
        parameter.set(input.parameters, static_cast<std::int64_t>(range.clamp(name, value)));
    }
    const auto spelt = [&](const Case& literal) {
        return literal_case(problem, literal.patterns, literal.text, literal.parameters);
    };
    return {{spelt(input)},
            {{relation, spelt(relative_of(problem, input, relation, range, dice))}}};
}

}  // namespace

Stage random_inputs(const Problem& problem, std::uint64_t seed) {
    const auto test = [cases = random_cases(problem), seed](std::size_t index,
                                                            const Range& /*range*/) {
        const rc::Random random(rc::Random::Key{seed, index, 0, 0});
        return Test{{cases(random, static_cast<int>(index % (largest_size + 1))).value()}};
    };
    return {.name = "random", .size = 30'000, .endless = true, .share = 0.2, .test = test};
}

Stage several_texts(const Problem& problem, std::uint64_t seed) {
    const auto test = [&problem, seed](std::size_t index, const Range& /*range*/) {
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
    constexpr std::size_t related_pairs = 24;
    const std::vector<Relative::Relation> kinds = relations_of(problem);
    const auto test = [&problem, seed, kinds](std::size_t index,
                                              const Range& range) -> std::optional<Test> {
        if (range.clamp(size_m, 1) == 0 || range.clamp(size_m, 1) > longest_related_pattern)
            return std::nullopt;
        SeededDice dice(seed + 1, index);
        Test pair = related_pair(problem, kinds[index % kinds.size()], range, dice);
        if (!is_valid(problem, pair.trial) || !is_valid(problem, pair.relative->input))
            return std::nullopt;
        return pair;
    };
    return {.name = "relations",
            .size = kinds.empty() ? 0 : related_pairs,
            .share = 0.05,
            .test = test};
}

}  // namespace stringlab::verify
