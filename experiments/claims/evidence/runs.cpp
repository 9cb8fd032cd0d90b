#include "experiments/claims/evidence/runs.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "algorithms/catalog.hpp"
#include "generators/words.hpp"
#include "generators/worst_cases.hpp"
#include "harness/cases/answer_check.hpp"

namespace stringlab::claims {

const Algorithm& algorithm(std::string_view name) { return Catalog::built_in().algorithm(name); }

Run run(const Algorithm& algorithm, const Case& input, Trace* trace) {
    Run result;
    for (Observer& phase : result.observers.phases) phase.trace = trace;
    result.answer = solve(algorithm, input, &result.observers);
    const std::string fault = fault_in(result.answer, algorithm, input, Catalog::built_in());
    if (!fault.empty()) throw std::runtime_error(algorithm.name() + " answered wrongly: " + fault);
    return result;
}

double Work::on(const Case& input) const {
    return static_cast<double>(run(claims::algorithm(algorithm), input).counts(phase)[count]);
}

std::string Work::name() const {
    return fmt::format("{} of {}{}", name_of(count), algorithm,
                       phase == Phase::search ? "" : fmt::format(" ({})", name_of(phase)));
}

double number(std::string_view name, const Case& input) {
    return static_cast<double>(run(algorithm(name), input).answer.numbers.at(0));
}

std::string answer(std::string_view name, const Case& input) {
    const Algorithm& solver = algorithm(name);
    return answer_line(*solver.problem, run(solver, input).answer);
}

Trace traced(std::string_view name, const Case& input) {
    Trace trace;
    run(algorithm(name), input, &trace);
    return trace;
}

std::vector<std::int64_t> table(const Trace& trace, std::string_view name) {
    for (const Trace::Table& shown : trace.tables) {
        if (shown.name == name) return shown.values;
    }
    throw std::runtime_error(fmt::format("the algorithm showed no table called {}", name));
}

std::vector<std::int64_t> logged(const Trace& trace, std::string_view log, std::string_view field) {
    std::vector<std::int64_t> values;
    for (const Trace::Step& step : trace.steps) {
        if (step.name != log) continue;
        for (const auto& [name, value] : step.fields) {
            if (name == field) values.push_back(value);
        }
    }
    return values;
}

Matrix matrix(const Trace& trace) {
    if (trace.cells.empty()) throw std::runtime_error("the algorithm showed no cells");
    std::size_t rows = 0;
    std::size_t columns = 0;
    for (const Trace::Cell& cell : trace.cells) {
        rows = std::max(rows, cell.row + 1);
        columns = std::max(columns, cell.column + 1);
    }
    Matrix cells(rows, std::vector<std::int64_t>(columns, -1));
    for (const Trace::Cell& cell : trace.cells) cells[cell.row][cell.column] = cell.value;
    return cells;
}

std::string in_words(const Problem& problem, const Case& input) {
    std::string errors;
    if (const Parameter* limit = problem.error_limit()) {
        errors = fmt::format(", {} = {}", limit->name, limit->get(input.parameters));
    }
    if (problem.form == Form::one_string) return input.text + errors;
    return fmt::format("{} {} {}{}", fmt::join(input.patterns, ", "),
                       problem.form == Form::pair ? "and" : "in",
                       input.text.empty() ? "the empty text" : input.text, errors);
}

Evidence worked_out(Evidence evidence, const std::vector<std::string_view>& algorithms, Case input,
                    std::string note) {
    Example example{.note = std::move(note), .input = std::move(input)};
    for (const std::string_view name : algorithms) example.algorithms.push_back(algorithm(name));
    example.label = example.input.text.empty()
                        ? example.input.patterns.front()
                        : in_words(*example.algorithms.front().problem, example.input);
    evidence.example = std::move(example);
    return evidence;
}

Case case_of(std::string pattern, std::string text, std::size_t k) {
    return {{std::move(pattern)}, std::move(text), {.k = k}};
}

Case random_case(std::size_t sigma, std::size_t m, std::size_t n, std::size_t k, Random& random) {
    const std::string symbols = generators::alphabet(sigma);
    std::string pattern = generators::uniform(symbols, m, random);
    return case_of(std::move(pattern), generators::uniform(symbols, n, random), k);
}

Case random_case(std::size_t sigma, std::size_t m, std::size_t n, std::size_t k) {
    Random random(1, "claims");
    return random_case(sigma, m, n, k, random);
}

Case hard_case(std::string_view family, std::size_t m, std::size_t n, std::size_t k,
               std::size_t z) {
    generators::WorstCase input = generators::worst_case(family, n, m, z);
    return {std::move(input.patterns), std::move(input.text), {.k = k}};
}

Case mirrored(Case input) {
    for (std::string& pattern : input.patterns) std::reverse(pattern.begin(), pattern.end());
    std::reverse(input.text.begin(), input.text.end());
    return input;
}

}  // namespace stringlab::claims
