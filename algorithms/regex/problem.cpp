#include "algorithms/regex/problem.hpp"

#include "algorithms/regex/parser.hpp"
#include "algorithms/regex/writing.hpp"

namespace stringlab::regex {

const Problem& problem() {
    static const Problem value{
        .name = "regex",
        .summary = "every end of a non-empty match of a regular expression or PROSITE motif",
        .takes = {.syntax = true},
        .answer = {.kind = AnswerShape::Kind::list, .fields = {"end"}},
        .check_input = [](const Query& query, std::size_t /*n*/) { parse(query); },
        // Two passes over a tree that has a few parts for each symbol of a usual pattern.
        .oracle_work = [](const Sizes& s) { return 8 * s.n * s.m; },
        .stand_ins = {"regex/nfa", "regex/hyperscan"},
        .spell = spell,
        .draw = draw,
    };
    return value;
}

}  // namespace stringlab::regex
