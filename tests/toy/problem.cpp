#include "tests/toy/problem.hpp"

#include "algorithms/core/problem.hpp"
#include "algorithms/core/suggest.hpp"
#include "tests/toy/weights.hpp"

namespace stringlab::balance {
namespace {

const Parameter& bias_parameter() {
    static const Parameter value{
        .name = "bias",
        .help = "what is added to each symbol's weight",
        .required = true,
        .axis = true,
        .range = {-100, 100},
        .get = [](const Parameters& parameters) { return parameters.own.get<Scales>().bias; },
        .set = [](Parameters& parameters,
                  std::int64_t bias) { parameters.own.set(&Scales::bias, bias); },
        .small = {0, -1},
        .drawn = {-9, 9},
    };
    return value;
}

std::int64_t get_mode(const Parameters& parameters) {
    return static_cast<std::int64_t>(parameters.own.get<Scales>().mode);
}

void set_mode(Parameters& parameters, std::int64_t index) {
    parameters.own.set(&Scales::mode, index);
}

const Parameter& mode_parameter() {
    static const Parameter value{
        .name = "mode",
        .help = "heaviest (the default) or lightest",
        .type = Parameter::Type::choice,
        .axis = true,
        .choices = {"heaviest", "lightest"},
        .get = get_mode,
        .set = set_mode,
        .small = {0, 1},
    };
    return value;
}

void check_symbols(const Query& query, Bytes text) {
    const Weights& weights = query.own.get<Scales>().weights;
    if (weights.others) return;
    for (const char symbol : as_chars(text)) {
        if (weights.table.contains(symbol)) continue;
        throw std::invalid_argument("the table has no weight for " + in_quotes({&symbol, 1}));
    }
}

}  // namespace

const Problem& problem() {
    static const Problem value{
        .name = "balance",
        .summary = "for each end in the text, the heaviest or lightest interval",
        .form = Form::one_string,
        .parameters = {&bias_parameter(), &mode_parameter(), &weights_parameter()},
        .answer = {.kind = AnswerShape::Kind::list,
                   .fields = {{"start", Field::Meaning::start},
                              {"end", Field::Meaning::end},
                              {.name = "weight", .is_signed = true}},
                   .ordered = true,
                   .unjudged = 1},
        .check_symbols = check_symbols,
        .oracle_work = [](const Sizes& s) { return s.n * s.n; },
        .stand_ins = {"balance/kadane", "balance/naive"},
    };
    return value;
}

}  // namespace stringlab::balance
