#include "harness/measure/check_cell.hpp"

#include <algorithm>

#include "generators/corpora.hpp"
#include "harness/measure/checked_pass.hpp"
#include "harness/measure/exact_costs.hpp"
#include "harness/plugin/traits.hpp"
#include "harness/results/results_json.hpp"

namespace stringlab {
namespace {

/// Making inputs and right answers is our own work. A limit that a user lowers to catch a slow
/// algorithm must not end it.
constexpr double least_seconds_for_inputs = 600;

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
        if (row.theory) row.theory->approximate = algorithm.about.roughly;
    }
}

/// Runs in a child. It sends the strings of a found input, and then the rows.
void check_cell(CellWork& work, const Catalog& catalog, const RunOptions& options) {
    const Cell& cell = *work.cell;
    std::vector<Row>& rows = work.rows;
    try {
        const CellInput input(cell);
        for (const std::string& string : input.found()) sandbox::send(string);
        ExpectedAnswers answers(catalog, *cell.problem, input);
        const ExactCosts exact(cell, input);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const Algorithm& algorithm = *cell.algorithms[i];
            rows[i].input = input.facts();
            if (rows[i].status != Status::ok) continue;
            if (const Expected* expected = answers.to_check(algorithm)) {
                check_algorithm(algorithm, cell, input, *expected, options, rows[i]);
                exact.add_to(rows[i], algorithm);
            } else {
                rows[i].fail(Status::skipped, "no other algorithm can check an answer this large");
            }
        }
    } catch (const generators::Unavailable& reason) {
        for (Row& row : rows) row.fail(Status::skipped, reason.what());
    } catch (const Unsupported& reason) {  // from the search for a worst case
        for (Row& row : rows) row.fail(Status::unsupported, reason.what());
    } catch (const plugin::Uncounted& reason) {  // likewise
        for (Row& row : rows) row.fail(Status::unsupported, reason.what());
    }
    sandbox::send(rows_to_line(rows));
}

}  // namespace

void start_checking(sandbox::Pool& pool, CellWork& work, const Catalog& catalog,
                    const RunOptions& options, std::function<void()> done) {
    const auto messages = std::make_shared<std::vector<std::string>>();
    pool.start(
        {.seconds = std::max(options.timeout_seconds, least_seconds_for_inputs)},
        [&] { check_cell(work, catalog, options); },
        [messages](std::string_view message) { messages->emplace_back(message); },
        [&work, messages, done = std::move(done)](const sandbox::Ending& ending) {
            if (ending.status == Status::ok) {
                work.rows = read_rows(Node::parse(messages->back()));
                messages->pop_back();
                work.found = std::move(*messages);
            } else {
                for (Row& row : work.rows) {
                    row.fail(Status::error, "no input or right answer: " + ending.message);
                }
            }
            done();
        });
}

}  // namespace stringlab
