#include "harness/experiment/part.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "harness/cases/parameter_json.hpp"
#include "harness/experiment/algorithm_spec.hpp"
#include "harness/experiment/axes.hpp"
#include "harness/experiment/cell_size.hpp"
#include "harness/experiment/measure_spec.hpp"
#include "harness/experiment/pattern_spec.hpp"

namespace stringlab {
namespace {

using Origin = SourceSpec::Origin;

constexpr std::uint64_t default_trials = 20;
constexpr std::uint64_t most_trials = 1'000'000;

const Problem& read_problem(const Settings& settings, const Catalog& catalog) {
    const Node key = settings["problem"];
    const std::string name = key.text();
    return *at_key(key, [&] { return &catalog.problem(name); });
}

/// Each trial of such a problem has a text of its own.
bool takes_whole_strings(const Problem& problem) {
    return problem.form == Form::pair || problem.form == Form::one_string;
}

/// Refuses the keys that mean nothing for the problem, and the lack of a required parameter.
void check_keys(const Settings& settings, const Problem& problem, const Catalog& catalog) {
    std::set<std::string_view> foreign;
    for (const Parameter* parameter : catalog.parameters()) {
        if (problem.parameter(parameter->name) == nullptr) foreign.insert(parameter->name);
    }
    if (problem.form != Form::many_patterns) foreign.insert("z");
    if (problem.form == Form::one_string) foreign.insert({"m", "patterns", "error_rate"});
    if (problem.spell == nullptr) foreign.insert("wildcards");
    if (problem.equal_lengths) foreign.insert("m");
    if (takes_whole_strings(problem)) foreign.insert("texts");
    for (const std::string_view key : foreign) {
        settings.forbid(key, fmt::format("the problem {} does not take this", problem.name));
    }
    for (const Parameter* parameter : problem.parameters) {
        if (parameter->required) settings.require(parameter->name);
    }
}

/// The parameters that are no axes, and so have one value throughout the part.
Parameters read_fixed_parameters(const Settings& settings, const Problem& problem,
                                 const std::filesystem::path& folder) {
    Parameters parameters;
    for (const Parameter* parameter : problem.parameters) {
        const std::optional<Node> value = settings.find(parameter->name);
        if (parameter->axis || !value) continue;
        read_parameter(*parameter, *value, parameters, folder);
        at_key(*value, [&] { parameter->check(parameters); });
    }
    return parameters;
}

generators::Recipe read_recipe(const Settings& settings, const Problem& problem,
                               const Parameters& parameters) {
    generators::Recipe recipe;
    recipe.trials = settings.whole("trials", default_trials, 1, most_trials);
    recipe.texts = std::min(settings.whole("texts", 1, 1, most_trials), recipe.trials);
    recipe.seed = settings.whole("seed", 1, 0, std::numeric_limits<std::uint64_t>::max());
    recipe.pair = takes_whole_strings(problem);
    if (problem.form == Form::one_string) recipe.m = 0;
    recipe.indels = problem.indels;
    if (problem.spell != nullptr) {
        recipe.spell = [&problem, parameters](std::string_view literal,
                                              const std::vector<bool>& any) {
            return problem.spell(literal, any, parameters);
        };
    }
    return recipe;
}

/// What all cells of the part share.
Cell common_cell(const Settings& settings, const std::filesystem::path& folder,
                 const Catalog& catalog, Profile profile) {
    const Problem& problem = read_problem(settings, catalog);
    check_keys(settings, problem, catalog);
    Cell cell{.problem = &problem};
    cell.algorithms = read_algorithms(settings, problem, catalog);
    cell.measure = read_measure(settings, profile);
    cell.parameters = read_fixed_parameters(settings, problem, folder);
    cell.recipe = read_recipe(settings, problem, cell.parameters);
    return cell;
}

/// The exact analysis is of random texts, so it would leave a worst case's rows without a figure.
void require_figure(const Cell& cell, const Settings& settings) {
    const Measure& measure = cell.measure;
    const bool only_exact = measure.exact && !measure.counts && !measure.time;
    if (!only_exact || !cell.source.is_worst_case()) return;
    settings["measure"].refuse(
        R"("exact" is for random texts; add "counts" to get the cost of a worst case)");
}

/// A copy of the cell that holds this algorithm alone, with the algorithm's own worst case.
Cell cell_with_worst_case_of(const Algorithm& algorithm, Cell cell) {
    cell.algorithms = {&algorithm};
    SourceSpec& source = cell.source;
    if (source.origin == Origin::own_family) {
        source.take_worst_case_of(algorithm);
        if (source.family.empty()) source.make_unavailable("the algorithm states no worst case");
    } else if (!algorithm.counted) {
        source.make_unavailable("the algorithm has no counts to maximise");
    }
    return cell;
}

/// All algorithms of a cell get the same input. Where the input is each algorithm's own worst case,
/// the cell is therefore split, and only algorithms that state the same family stay together.
std::vector<Cell> split_by_input(const Cell& cell) {
    const SourceSpec& source = cell.source;
    const bool searched_for_each = source.origin == Origin::found && source.owner == nullptr;
    if (source.origin != Origin::own_family && !searched_for_each) return {cell};

    std::vector<Cell> cells;
    for (const Algorithm* algorithm : cell.algorithms) {
        const auto same_family = std::ranges::find_if(cells, [&](const Cell& other) {
            return other.source.origin == Origin::family &&
                   other.source.family == algorithm->about.worst_case;
        });
        if (same_family != cells.end()) {
            same_family->algorithms.push_back(algorithm);
        } else {
            cells.push_back(cell_with_worst_case_of(*algorithm, cell));
        }
    }
    return cells;
}

}  // namespace

std::vector<Cell> multiply_out(const Settings& settings, const std::filesystem::path& folder,
                               const Catalog& catalog, Profile profile) {
    const Cell common = common_cell(settings, folder, catalog, profile);
    const Problem& problem = *common.problem;
    std::vector<PatternSpec> patterns;
    if (problem.form != Form::one_string) {
        patterns = read_pattern_specs(settings, problem, common.parameters, folder);
    }
    std::vector<Cell> by_source;
    for (const Node& entry : settings["sources"].one_or_more()) {
        for (SourceSpec& source : read_sources(entry, folder, catalog)) {
            by_source.emplace_back(common).source = std::move(source);
        }
    }

    std::vector<Cell> cells;
    for (Cell& cell : along_axes(std::move(by_source), problem, settings, patterns)) {
        require_figure(cell, settings);
        settle_size(cell, settings);
        for (Cell& piece : split_by_input(cell)) cells.push_back(std::move(piece));
    }
    return cells;
}

}  // namespace stringlab
