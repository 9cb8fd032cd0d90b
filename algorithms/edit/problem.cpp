#include "algorithms/edit/problem.hpp"

#include "algorithms/core/problem.hpp"
#include "algorithms/edit/draw_pair.hpp"
#include "algorithms/edit/table.hpp"
#include "algorithms/parts/costs/parameter.hpp"

namespace stringlab::edit {

const Problem& problem() {
    static const Problem value{
        .name = "edit",
        .summary = "the least cost of replacements, insertions and deletions that turn a into b",
        .form = Form::pair,
        .parameters = {&costs_parameter()},
        .answer = {.fields = {{"distance"}}},
        .symmetries = {.renaming = true, .reversal = true},
        .oracle_work = table_cells,
        .stand_ins = {"edit/myers", "edit/edlib", "edit/banded", "edit/two-column"},
        .draw = draw_priced_pair,
    };
    return value;
}

}  // namespace stringlab::edit
