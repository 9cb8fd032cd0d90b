#include "algorithms/exact/problem.hpp"

#include "algorithms/core/problem.hpp"

namespace stringlab::exact {

const Problem& problem() {
    static const Problem value{
        .name = "exact",
        .summary = "every start of a pattern in a text",
        .answer = {.kind = AnswerShape::Kind::list, .fields = {{"start", Field::Meaning::start}}},
        .is_search = true,
        .symmetries = {.renaming = true, .reversal = true},
        .oracle_work = [](const Sizes& s) { return s.windows() * s.m; },
        .stand_ins = {"exact/two-way", "exact/kmp"},
    };
    return value;
}

}  // namespace stringlab::exact
