#include "harness/measure/check_cell.hpp"

#include "generators/corpora.hpp"
#include "harness/measure/checked_pass.hpp"
#include "harness/results/results_json.hpp"

namespace stringlab {
namespace {

/// Making inputs and right answers is our own work. A limit that a user lowers to catch a slow
/// algorithm must not end it.
constexpr double least_seconds_for_inputs = 600;

std::vector<Row> blank_rows(const Cell& cell) {
    std::vector<Row> rows;
    rows.reserve(cell.algorithms.size());
    for (const Algorithm* algorithm : cell.algorithms) {
        rows.push_back({.algorithm = algorithm->name(),
                        .source = cell.source.label,
                        .params = cell.params,
                        .input = {cell.source.kind, cell.source.family}});
    }
    return rows;
}

void check_algorithm(const Algorithm& algorithm, const Cell& cell, const CellInput& input,
                     const Expected& expected, const RunOptions& options, Row& row) {
    const sandbox::Ending ending = sandbox::run(
        {.seconds = options.timeout_seconds, .memory = options.memory_bytes},
        [&] {
            run_checked_pass(algorithm, input, expected, cell.measure.counts, options.slack, row);
            sandbox::send(rows_to_line({row}));
        },
        [&](std::string_view line) { row = read_rows(Node::parse(line)).front(); });
    if (ending.status != Status::ok) row.fail(ending.status, ending.message);
    if (row.status == Status::ok && cell.measure.counts) {
        const bool independent = cell.source.origin == SourceSpec::Origin::source &&
                                 cell.recipe.patterns == generators::PatternKind::random;
        row.theory = theory_of(algorithm, input, expected, independent);
    }
}

std::vector<Row> check_cell(const Cell& cell, const Catalog& catalog, const RunOptions& options) {
    std::vector<Row> rows = blank_rows(cell);
    try {
        const CellInput input(cell);
        ExpectedAnswers answers(catalog, *cell.problem, input);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const Algorithm& algorithm = *cell.algorithms[i];
            rows[i].input = input.facts();
            if (const Expected* expected = answers.to_check(algorithm)) {
                check_algorithm(algorithm, cell, input, *expected, options, rows[i]);
            } else {
                rows[i].fail(Status::skipped, "no other algorithm can check an answer this large");
            }
        }
    } catch (const generators::Unavailable& reason) {
        for (Row& row : rows) row.fail(Status::skipped, reason.what());
    } catch (const Unsupported& reason) {  // from the search for a worst case
        for (Row& row : rows) row.fail(Status::unsupported, reason.what());
    }
    return rows;
}

}  // namespace

void start_checking(sandbox::Pool& pool, const Cell& cell, const Catalog& catalog,
                    const RunOptions& options, std::function<void(std::vector<Row>)> done) {
    const auto rows = std::make_shared<std::vector<Row>>(blank_rows(cell));
    pool.start(
        {.seconds = std::max(options.timeout_seconds, least_seconds_for_inputs)},
        [&] { sandbox::send(rows_to_line(check_cell(cell, catalog, options))); },
        [rows](std::string_view line) { *rows = read_rows(Node::parse(line)); },
        [rows, done = std::move(done)](const sandbox::Ending& ending) {
            if (ending.status != Status::ok) {
                for (Row& row : *rows) {
                    row.fail(Status::error, "no input or right answer: " + ending.message);
                }
            }
            done(std::move(*rows));
        });
}

}  // namespace stringlab
