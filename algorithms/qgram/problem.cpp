#include "algorithms/qgram/problem.hpp"

#include <algorithm>
#include <cmath>

#include "algorithms/core/problem.hpp"
#include "algorithms/edit/draw_pair.hpp"

namespace stringlab::qgram {
namespace {

const Parameter& q_parameter() {
    static const Parameter value{
        .name = "q",
        .help = "the length of a q-gram",
        .required = true,
        .axis = true,
        .common = true,
        .range = {.least = 1},
        .get = [](const Parameters& parameters) { return saturated(parameters.q); },
        .set = [](Parameters& parameters, std::int64_t q) { parameters.q = q; },
        .small = {1, 2, 3},
        .drawn = {1, 12},
    };
    return value;
}

Case draw(std::string pattern, std::string text, Dice& dice) {
    Case drawn = edit::draw_pair(std::move(pattern), std::move(text), 400, dice);
    const std::size_t longer = std::max(drawn.patterns[0].size(), drawn.text.size());
    // Short grams, those around what a machine word holds, and those as long as a string.
    const std::array<std::size_t, 4> most{3, 10, 70, longer + 1};
    drawn.parameters.q = dice.between(1, most[dice.below(most.size())]);
    return drawn;
}

}  // namespace

const Problem& problem() {
    static const Problem value{
        .name = "qgram",
        .summary = "by how much the counts of the factors of length q differ between a and b",
        .form = Form::pair,
        .parameters = {&q_parameter()},
        .answer = {.fields = {{"distance"}}},
        .symmetries = {.renaming = true, .reversal = true},
        .oracle_work = [](const Sizes& s) { return (s.m + s.n) * s.q * std::log2(s.m + s.n + 2); },
        .stand_ins = {"qgram/rolling", "qgram/naive"},
        .draw = draw,
    };
    return value;
}

}  // namespace stringlab::qgram
