#include "algorithms/mismatch/problem.hpp"

#include "algorithms/core/problem.hpp"

namespace stringlab::mismatch {
namespace {

/// Often just k or k + 1 places differ, and often they lie evenly, so that each piece of a filter
/// but one is spoilt.
std::string with_replacements(const std::string& pattern, std::size_t k, Dice& dice) {
    const std::size_t m = pattern.size();
    const std::size_t errors = dice.one_in(2) ? k + dice.below(2) : dice.below(k + 2);
    const bool evenly = dice.one_in(2);
    const std::size_t first = dice.below(m);
    std::string copy = pattern;
    for (std::size_t i = 0; i < errors; ++i) {
        const std::size_t at = evenly ? (first + i * m / (k + 1)) % m : dice.below(m);
        copy[at] = pattern[dice.below(m)];
        if (copy[at] == pattern[at]) copy[at] = static_cast<char>(copy[at] ^ 1 << dice.below(8));
    }
    return copy;
}

Case draw(std::string pattern, std::string text, Dice& dice) {
    const std::size_t k = approximate::draw_limit(pattern.size(), dice);
    for (std::size_t copies = dice.below(4); copies > 0; --copies) {
        const std::string copy = with_replacements(pattern, std::min(k, pattern.size()), dice);
        const std::size_t last = text.size() - std::min(text.size(), copy.size());
        const std::size_t at = dice.one_in(3) ? last * dice.below(2) : dice.below(last + 1);
        text.replace(at, copy.size(), copy);
    }
    return {.patterns = {std::move(pattern)}, .text = std::move(text), .parameters = {.k = k}};
}

}  // namespace

const Problem& problem() {
    static const Problem value{
        .name = "mismatch",
        .summary = "every window of the text that differs from a pattern in at most k places",
        .parameters = {&approximate::k_parameter()},
        .answer = {.kind = AnswerShape::Kind::list,
                   .fields = {{"start", Field::Meaning::start},
                              {"mismatches", Field::Meaning::errors}}},
        .is_search = true,
        .indels = false,
        .symmetries = {.renaming = true, .reversal = true},
        .oracle_work = [](const Sizes& s) { return s.windows() * s.m; },
        .stand_ins = {"mismatch/shift-add", "mismatch/kangaroo"},
        .draw = draw,
    };
    return value;
}

}  // namespace stringlab::mismatch
