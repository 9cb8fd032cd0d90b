#include "algorithms/approximate/problem.hpp"

#include <limits>

#include "algorithms/core/problem.hpp"

namespace stringlab::approximate {
namespace {

/// Edits gather at the ends now and then, where they decide which end is the best.
std::string edited(const std::string& pattern, std::size_t errors, Dice& dice) {
    std::string copy = pattern;
    const std::size_t place = dice.below(5);
    for (; errors > 0 && !copy.empty(); --errors) {
        const std::size_t anywhere = dice.below(copy.size());
        const std::size_t at = place == 0 ? 0 : place == 1 ? copy.size() - 1 : anywhere;
        const char symbol = dice.one_in(4) ? static_cast<char>(dice.below(byte_values))
                                           : pattern[dice.below(pattern.size())];
        const std::size_t edit = dice.below(3);
        if (edit == 0) copy[at] = symbol;
        if (edit == 1) copy.insert(at, 1, symbol);
        if (edit == 2) copy.erase(at, 1);
    }
    return copy;
}

Case draw(std::string pattern, std::string text, Dice& dice) {
    const std::size_t k = draw_limit(pattern.size(), dice);
    plant_copies(pattern, std::min(k, pattern.size()) + 1, text, dice);
    return {.patterns = {std::move(pattern)}, .text = std::move(text), .parameters = {.k = k}};
}

}  // namespace

std::size_t draw_limit(std::size_t m, Dice& dice) {
    switch (dice.below(12)) {
        case 0:
            return dice.between(m - 1, m + 1);
        case 1:
            return dice.one_in(3) ? std::numeric_limits<std::int64_t>::max() : dice.below(m + 1);
        case 2:
        case 3:
            return dice.below(m / 2 + 1);
        case 4:
        case 5:
            return dice.below(m / 8 + 2);
        default:
            return dice.below(4);
    }
}

void plant_copies(const std::string& pattern, std::size_t errors, std::string& text, Dice& dice) {
    for (std::size_t copies = dice.below(4); copies > 0; --copies) {
        const std::string copy = edited(pattern, dice.below(errors + 1), dice);
        const std::size_t last = text.size() - std::min(text.size(), copy.size());
        const std::size_t at = dice.one_in(3) ? last * dice.below(2) : dice.below(last + 1);
        text.replace(at, copy.size(), copy);
    }
}

const Parameter& k_parameter() {
    static const Parameter value{
        .name = "k",
        .help = "the error limit",
        .required = true,
        .axis = true,
        .limits_errors = true,
        .common = true,
        .get = [](const Parameters& parameters) { return saturated(parameters.k); },
        .set = [](Parameters& parameters, std::int64_t k) { parameters.k = k; },
        .small = {0, 1, 2, 3},
        .drawn = {0, 11},
    };
    return value;
}

const Problem& problem() {
    static const Problem value{
        .name = "approximate",
        .summary = "every end of a piece of the text within k edits of a pattern",
        .parameters = {&k_parameter()},
        .answer = {.kind = AnswerShape::Kind::list,
                   .fields = {{"end", Field::Meaning::end}, {"distance", Field::Meaning::errors}}},
        .is_search = true,
        .symmetries = {.renaming = true, .reversal = true},
        .oracle_work = [](const Sizes& s) { return s.n * s.m; },
        .stand_ins = {"approximate/myers", "approximate/ukkonen"},
        .draw = draw,
    };
    return value;
}

}  // namespace stringlab::approximate
