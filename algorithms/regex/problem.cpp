#include "algorithms/regex/problem.hpp"

#include "algorithms/core/problem.hpp"
#include "algorithms/regex/parser.hpp"
#include "algorithms/regex/writing.hpp"

namespace stringlab::regex {
namespace {

const Parameter& syntax_parameter() {
    static const Parameter value{
        .name = "syntax",
        .help = "regex (the default) or prosite",
        .type = Parameter::Type::choice,
        .common = true,
        .choices = {"regex", "prosite"},
        .get =
            [](const Parameters& parameters) {
                return static_cast<std::int64_t>(parameters.syntax);
            },
        .set = [](Parameters& parameters,
                  std::int64_t index) { parameters.syntax = static_cast<Syntax>(index); },
    };
    return value;
}

std::string spell_in_its_syntax(std::string_view literal, const std::vector<bool>& any,
                                const Parameters& values) {
    return spell(literal, any, values.syntax);
}

}  // namespace

const Problem& problem() {
    static const Problem value{
        .name = "regex",
        .summary = "every end of a non-empty match of a regular expression or PROSITE motif",
        .parameters = {&syntax_parameter()},
        .answer = {.kind = AnswerShape::Kind::list, .fields = {{"end", Field::Meaning::end}}},
        .is_search = true,
        .symmetries = {.renaming = true, .reversal = true},
        .check_input = [](const Query& query, std::size_t /*n*/) { parse(query); },
        // Two passes over a tree that has a few parts for each symbol of a usual pattern.
        .oracle_work = [](const Sizes& s) { return 8 * s.n * s.m; },
        .stand_ins = {"regex/nfa", "regex/hyperscan"},
        .spell = spell_in_its_syntax,
        .draw = draw,
    };
    return value;
}

}  // namespace stringlab::regex
