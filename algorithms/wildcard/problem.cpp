#include "algorithms/wildcard/problem.hpp"

#include "algorithms/core/problem.hpp"
#include "algorithms/wildcard/notation.hpp"

namespace stringlab::wildcard {
namespace {

Positions literally(std::string_view literal) {
    Positions positions;
    for (const Byte symbol : as_bytes(literal)) positions.push_back(SymbolSet().set(symbol));
    return positions;
}

std::string spell(std::string_view literal, const std::vector<bool>& any,
                  const Parameters& /*values*/) {
    Positions positions = literally(literal);
    for (std::size_t j = 0; j < any.size(); ++j) {
        if (any[j]) positions[j].set();
    }
    return write(positions);
}

/// Mostly a wider set, so that the pattern's copies in the text still match.
void turn_into_class(SymbolSet& symbols, Bytes pattern, Dice& dice) {
    const Byte other = pattern[dice.below(pattern.size())];
    if (dice.one_in(3)) {
        symbols.set().reset(other);
        return;
    }
    const std::size_t low = dice.one_in(2) ? other : dice.below(byte_values);
    const std::size_t high = dice.one_in(2) ? low : dice.between(low, byte_values - 1);
    for (std::size_t symbol = low; symbol <= high; ++symbol) symbols.set(symbol);
}

Case draw(std::string pattern, std::string text, Dice& dice) {
    Positions positions = literally(pattern);
    const std::size_t rarity = dice.between(1, 8);
    const bool classes = dice.one_in(3);
    for (SymbolSet& symbols : positions) {
        if (!dice.one_in(rarity)) continue;
        if (classes && dice.one_in(2)) {
            turn_into_class(symbols, as_bytes(pattern), dice);
        } else {
            symbols.set();
        }
    }
    pattern = write(positions);
    if (dice.one_in(8)) pattern.insert(pattern.size() * dice.below(2), 1, '?');
    return {{std::move(pattern)}, std::move(text)};
}

}  // namespace

const Problem& problem() {
    static const Problem value{
        .name = "wildcard",
        .summary = "every start of a pattern with wildcards and classes of symbols",
        .answer = {.kind = AnswerShape::Kind::list, .fields = {{"start", Field::Meaning::start}}},
        .is_search = true,
        .symmetries = {.renaming = true, .reversal = true},
        .check_input = [](const Query& query, std::size_t /*n*/) { parse(query.pattern()); },
        .oracle_work = [](const Sizes& s) { return s.n * s.m; },
        .stand_ins = {"wildcard/shift-and", "wildcard/aho-corasick"},
        .spell = spell,
        .draw = draw,
    };
    return value;
}

}  // namespace stringlab::wildcard
