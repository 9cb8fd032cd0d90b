// Runs on this machine, from the project's folder. Writes the inputs of the exact gate with the
// baseline's counts, those of the timing gate, which are long enough for the vector kernels, and
// drawn cases, which have bytes above 127, with this build's counts.

#include <algorithm>
#include <iostream>

#include "generators/corpora.hpp"
#include "harness/cell/cell_input.hpp"
#include "harness/results/results_json.hpp"
#include "harness/verify/drawing.hpp"
#include "tests/arm/record.hpp"

namespace stringlab::arm {
namespace {

constexpr std::size_t drawn_cases = 200;  ///< for each problem
constexpr double most_work = 2e6;         ///< for an algorithm on a drawn case

void write(const Problem& problem, Record record) {
    const Catalog& catalog = Catalog::built_in();
    record.expected = solve(catalog.oracle(problem), record.input);
    Wire wire(std::cout);
    wire(record);
}

std::vector<std::uint64_t> listed(const auto& count_of) {
    std::vector<std::uint64_t> counts;
    for (const Phase phase : all_phases) {
        for (const Count count : all_counts) counts.push_back(count_of(phase, count));
    }
    return counts;
}

/// The baseline leaves out a count that is 0 in all trials.
std::vector<std::uint64_t> counts_in(const Row& row, std::size_t trial) {
    return listed([&](Phase phase, Count count) -> std::uint64_t {
        const bool kept = row.counts.contains(phase) && row.counts.at(phase).contains(count);
        return kept ? row.counts.at(phase).at(count).at(trial) : 0;
    });
}

/// Returns how many of the baseline's rows it has used.
std::size_t write_cell(const Cell& cell, const std::vector<Row>& baseline) {
    std::vector<const Row*> rows;
    for (const Row& row : baseline) {
        if (cell_name(row.source, row.params) != cell.name()) continue;
        for (const Algorithm* algorithm : cell.algorithms) {
            if (algorithm->name() == row.algorithm) rows.push_back(&row);
        }
    }
    std::optional<CellInput> input;
    try {
        input.emplace(cell);
    } catch (const generators::Unavailable&) {
        return 0;
    }
    for (std::size_t i = 0; i < input->trials().size(); ++i) {
        const CellInput::Trial& trial = input->trials()[i];
        Record record{cell.name(), {.parameters = trial.query}};
        record.input.text = as_chars(input->texts()[trial.text].at(0));
        for (const Bytes pattern : trial.query.patterns) {
            record.input.patterns.emplace_back(as_chars(pattern));
        }
        for (const Row* row : rows) record.duties.push_back({row->algorithm, counts_in(*row, i)});
        for (const Algorithm* algorithm : cell.algorithms) {
            if (!algorithm->counted) record.duties.push_back({algorithm->name()});
        }
        write(*cell.problem, std::move(record));
    }
    return rows.size();
}

std::size_t write_experiment(const char* file, const std::vector<Row>& baseline) {
    std::size_t used = 0;
    for (const Cell& cell : read_experiment(file, Catalog::built_in(), Profile::quick).cells) {
        used += write_cell(cell, baseline);
    }
    return used;
}

void write_drawn(const Problem& problem, std::size_t number) {
    verify::SeededDice dice(1, number);
    Record record{"drawn case " + std::to_string(number),
                  verify::draw_case(problem, dice, number % 101)};
    const Sizes sizes = sizes_of(record.input.query(), record.input.text.size());
    for (const Algorithm& algorithm : Catalog::built_in().algorithms()) {
        const Formula bound = algorithm.about.at_most;
        if (algorithm.problem != &problem ||
            (bound != nullptr && bound(sizes) > most_work && !algorithm.indexes)) {
            continue;
        }
        try {
            Observers observers;
            solve(algorithm, record.input, &observers);
            Duty& duty = record.duties.emplace_back(Duty{algorithm.name()});
            if (!algorithm.counted) continue;
            duty.counts =
                listed([&](Phase phase, Count count) { return observers[phase].counts[count]; });
        } catch (const Unsupported&) {
            continue;
        }
    }
    write(problem, std::move(record));
}

void write_all() {
    std::vector<Row> baseline = read_results("results/baseline.json").rows;
    std::erase_if(baseline, [](const Row& row) { return row.status != Status::ok; });
    if (write_experiment("experiments/regress/counts.json", baseline) != baseline.size()) {
        throw std::runtime_error("the baseline has rows that are no longer run; `make baseline`");
    }
    write_experiment("experiments/regress/times.json", {});
    for (const Problem* problem : Catalog::built_in().problems()) {
        for (std::size_t number = 0; number < drawn_cases; ++number) write_drawn(*problem, number);
    }
    std::cerr << "Holding " << baseline.size() << " rows of the baseline\n";
}

}  // namespace
}  // namespace stringlab::arm

int main() try {
    stringlab::arm::write_all();
    return std::cout.flush() ? 0 : 2;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
