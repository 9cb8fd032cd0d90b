#include "harness/measure/check_cell.hpp"

#include <algorithm>

#include "generators/corpora.hpp"
#include "harness/cell/row_wire.hpp"
#include "harness/measure/checked_pass.hpp"
#include "harness/measure/exact_costs.hpp"

namespace stringlab {
namespace {

/// Making inputs and right answers is our own work. A limit that a user lowers to catch a slow
/// algorithm must not end it.
constexpr double least_seconds_for_inputs = 600;

void check_algorithm(const Algorithm& algorithm, const Cell& cell, const CellInput& input,
                     const Expected& expected, const RunOptions& options, Row& row) {
    const auto check = [&] {
        run_checked_pass(algorithm, input, expected, cell.measure.counts, options.slack, row);
        return row;
    };
    const auto checked = sandbox::call<Row>(
        {.seconds = options.timeout_seconds, .memory = options.memory_bytes}, check);
    if (checked.value) row = *checked.value;
    if (checked.status != Status::ok) row.fail(checked.status, checked.message);
    if (row.status == Status::ok && cell.measure.counts) {
        const bool independent = cell.source.origin == SourceSpec::Origin::source &&
                                 cell.recipe.patterns == generators::PatternKind::random;
        row.theory = theory_of(algorithm, input, expected, independent);
        if (row.theory) row.theory->approximate = algorithm.about.roughly;
    }
}

struct CheckedCell {
    std::vector<Row> rows;
    std::vector<std::string> found;  ///< as in CellWork

    auto fields() { return std::tie(rows, found); }
};

/// Runs in a child.
CheckedCell check_cell(const CellWork& work, const Catalog& catalog, const RunOptions& options) {
    const Cell& cell = *work.cell;
    CheckedCell checked{.rows = work.rows};
    std::vector<Row>& rows = checked.rows;
    try {
        const CellInput input(cell);
        checked.found = input.found();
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
    } catch (const Uncounted& reason) {  // likewise
        for (Row& row : rows) row.fail(Status::unsupported, reason.what());
    }
    return checked;
}

}  // namespace

void start_checking(sandbox::Pool& pool, CellWork& work, const Catalog& catalog,
                    const RunOptions& options, std::function<void()> done) {
    const auto on_end = [&work, done = std::move(done)](sandbox::Result<CheckedCell> checked) {
        if (checked.status == Status::ok) {
            work.rows = std::move(checked.value->rows);
            work.found = std::move(checked.value->found);
        } else {
            for (Row& row : work.rows) {
                row.fail(Status::error, "no input or right answer: " + checked.message);
            }
        }
        done();
    };
    pool.call<CheckedCell>(
        {.seconds = std::max(options.timeout_seconds, least_seconds_for_inputs)},
        [&] { return check_cell(work, catalog, options); }, on_end);
}

}  // namespace stringlab
