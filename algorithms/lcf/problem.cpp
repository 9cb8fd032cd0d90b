#include "algorithms/lcf/problem.hpp"

#include "algorithms/core/problem.hpp"
#include "algorithms/edit/draw_pair.hpp"
#include "algorithms/lcf/naive.hpp"

namespace stringlab::lcf {

const Problem& problem() {
    static const Problem value{
        .name = "lcf",
        .summary = "the length of a longest common factor (substring) of a and b",
        .form = Form::pair,
        .answer = {.fields = {{"length"}}},
        .symmetries = {.renaming = true, .reversal = true},
        .oracle_work = Naive::about().at_most,
        .stand_ins = {"lcf/suffix-array", "lcf/table"},
        .draw =
            [](std::string pattern, std::string text, Dice& dice) {
                return edit::draw_pair(std::move(pattern), std::move(text), 150, dice);
            },
    };
    return value;
}

}  // namespace stringlab::lcf
