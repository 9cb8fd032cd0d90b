#include "algorithms/lcs/problem.hpp"

#include "algorithms/core/problem.hpp"
#include "algorithms/edit/draw_pair.hpp"
#include "algorithms/edit/table.hpp"

namespace stringlab::lcs {

const Problem& problem() {
    static const Problem value{
        .name = "lcs",
        .summary = "the length of a longest common subsequence of a and b",
        .form = Form::pair,
        .answer = {.fields = {{"length"}}},
        .symmetries = {.renaming = true, .reversal = true},
        .oracle_work = edit::table_cells,
        .stand_ins = {"lcs/bit-parallel", "lcs/two-column"},
        .draw =
            [](std::string pattern, std::string text, Dice& dice) {
                return edit::draw_pair(std::move(pattern), std::move(text), 400, dice);
            },
    };
    return value;
}

}  // namespace stringlab::lcs
