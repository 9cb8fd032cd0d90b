#include "algorithms/alignment/problem.hpp"

#include "algorithms/alignment/cigar.hpp"
#include "algorithms/core/problem.hpp"
#include "algorithms/edit/draw_pair.hpp"
#include "algorithms/edit/table.hpp"
#include "algorithms/parts/costs/parameter.hpp"

namespace stringlab::alignment {
namespace {

/// Of `expected` it needs only the cost, so an edit distance can stand in for the oracle.
std::string check_answer(const Query& query, Bytes b, const Answer& expected,
                         const Answer& actual) {
    const Cost stated = actual.numbers[0];
    const std::string gave = "gave cost " + std::to_string(stated);
    if (stated != expected.numbers[0]) {
        return gave + ", expected cost " + std::to_string(expected.numbers[0]);
    }
    const Replay replayed = replay(actual.cigar, query.pattern(), b, CostTable(query.costs));
    if (!replayed.fault.empty() || replayed.cost == stated) return replayed.fault;
    return gave + ", but its CIGAR costs " + std::to_string(replayed.cost);
}

}  // namespace

const Problem& problem() {
    static const Problem value{
        .name = "alignment",
        .summary = "a cheapest sequence of edit operations that turns a into b",
        .form = Form::pair,
        .parameters = {&costs_parameter()},
        .answer = {.kind = AnswerShape::Kind::record, .fields = {{"cost"}}, .cigar = true},
        .symmetries = {.renaming = true, .reversal = true},
        .check_answer = check_answer,
        .oracle_work = edit::table_cells,
        .stand_ins = {"edit/myers", "edit/banded", "alignment/edlib", "alignment/hirschberg"},
        .draw = edit::draw_priced_pair,
    };
    return value;
}

}  // namespace stringlab::alignment
