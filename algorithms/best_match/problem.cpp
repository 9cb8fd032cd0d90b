#include "algorithms/best_match/problem.hpp"

#include <stdexcept>

#include "algorithms/approximate/problem.hpp"
#include "algorithms/core/problem.hpp"
#include "algorithms/edit/two_column.hpp"
#include "algorithms/parts/costs/parameter.hpp"
#include "algorithms/parts/costs/rules.hpp"

namespace stringlab::best_match {
namespace {

void check_input(const Query& /*query*/, std::size_t n) {
    if (n == 0) {
        throw std::invalid_argument("the text is empty, so it has no interval; give some text");
    }
}

/// Any interval is right that has the least distance, so the one given is measured again.
std::string check_answer(const Query& query, Bytes text, const Answer& expected,
                         const Answer& actual) {
    const std::uint64_t start = actual.numbers[0];
    const std::uint64_t end = actual.numbers[1];
    const Cost distance = actual.numbers[2];
    const std::string interval = "[" + std::to_string(start) + ", " + std::to_string(end) + ")";
    if (start >= end || end > text.size()) {
        return "gave " + interval + ", which is not a non-empty interval of the text";
    }
    if (distance != expected.numbers[2]) {
        return "gave distance " + std::to_string(distance) + ", expected " +
               std::to_string(expected.numbers[2]);
    }
    NullProbe probe;
    const Cost real = edit::TwoColumn::solve(query, text.subspan(start, end - start), probe);
    if (real == distance) return {};
    return "gave " + interval + ", whose distance is " + std::to_string(real) + " and not " +
           std::to_string(distance);
}

Case draw(std::string pattern, std::string text, Dice& dice) {
    approximate::plant_copies(pattern, dice.below(pattern.size() / 4 + 3), text, dice);
    if (text.empty()) text.assign(1, static_cast<char>(dice.below(byte_values)));
    Costs costs = draw_costs(pattern + text, dice);
    return {.patterns = {std::move(pattern)},
            .text = std::move(text),
            .parameters = {.costs = std::move(costs)}};
}

}  // namespace

const Problem& problem() {
    static const Problem value{
        .name = "best-match",
        .summary = "a non-empty interval of the text that is nearest to a pattern",
        .parameters = {&costs_parameter()},
        .answer =
            {.kind = AnswerShape::Kind::record,
             .fields = {{.name = "start", .meaning = Field::Meaning::start, .determined = false},
                        {.name = "end", .meaning = Field::Meaning::end, .determined = false},
                        {.name = "distance", .meaning = Field::Meaning::errors}}},
        .is_search = true,
        .symmetries = {.renaming = true, .reversal = true},
        .check_input = check_input,
        .check_answer = check_answer,
        .oracle_work = [](const Sizes& s) { return s.n * s.m; },
        .stand_ins = {"best-match/myers", "best-match/tuned"},
        .draw = draw,
    };
    return value;
}

}  // namespace stringlab::best_match
