#include "harness/experiment/axes.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/cases/parameter_json.hpp"

namespace stringlab {
namespace {

/// The limit on n, m and every other number of an axis.
constexpr std::int64_t largest_on_an_axis = 2'000'000'000;
constexpr std::int64_t most_patterns = 1'000'000;

bool concerns_all(const Cell& /*cell*/) { return true; }

/// Replaces each cell that the axis concerns by one copy for each of its values.
void multiply(std::vector<Cell>& cells, const auto& values, const auto& apply,
              bool (*concerns)(const Cell&) = concerns_all) {
    if (values.empty()) return;
    if (cells.size() * values.size() > most_cells) {
        throw std::invalid_argument(
            fmt::format("the lists give over {} cells; split the experiment", most_cells));
    }
    std::vector<Cell> product;
    for (const Cell& cell : cells) {
        if (!concerns(cell)) {
            product.push_back(cell);
            continue;
        }
        for (const auto& value : values) apply(product.emplace_back(cell), value);
    }
    cells = std::move(product);
}

/// For an axis whose values go into a member of the recipe.
void multiply_by_size(std::vector<Cell>& cells, const Settings& settings, const char* key,
                      Parameter::Range range, auto member) {
    multiply(cells, settings.values(key), [&](Cell& cell, const Node& value) {
        cell.recipe.*member = static_cast<std::size_t>(value.integer(range.least, range.most));
        cell.params.emplace_back(key, value.number());
    });
}

void apply_parameter(const Parameter& parameter, Cell& cell, const Node& value) {
    if (parameter.type == Parameter::Type::integer) {
        const std::int64_t least = std::max(parameter.range.least, -largest_on_an_axis);
        const std::int64_t most = std::min(parameter.range.most, largest_on_an_axis);
        parameter.set(cell.parameters, value.integer(least, most));
        cell.params.emplace_back(parameter.name, value.number());
    } else {
        read_parameter(parameter, value, cell.parameters);
        cell.params.emplace_back(parameter.name, value.text());
    }
}

/// A worst case brings its own patterns.
bool draws_patterns(const Cell& cell) { return !cell.source.is_worst_case(); }

void apply_patterns(Cell& cell, const PatternSpec& spec) {
    cell.recipe.patterns = spec.kind;
    cell.recipe.given = spec.given;
    if (spec.kind == generators::PatternKind::listed) cell.recipe.z = spec.given->size();
    cell.params.insert(cell.params.end(), spec.params.begin(), spec.params.end());
    if (!spec.missing.empty()) {
        cell.source.make_unavailable(spec.missing);
    }
}

bool plants_errors(const Cell& cell) { return generators::has_errors(cell.recipe.patterns); }

void apply_error_rate(Cell& cell, const Node& value) {
    const double rate = value.number();
    if (rate < 0 || rate > 1) value.refuse("give a share from 0 to 1");
    cell.recipe.error_rate = rate;
    cell.params.emplace_back("error_rate", rate);
}

void apply_placement(Cell& cell, const Node& value) {
    cell.measure.placement = static_cast<TextPlacement>(value.choice(placement_names));
}

}  // namespace

std::vector<Cell> along_axes(std::vector<Cell> cells, const Problem& problem,
                             const Settings& settings, const std::vector<PatternSpec>& patterns) {
    using generators::Recipe;
    multiply_by_size(cells, settings, "n", {1, largest_on_an_axis}, &Recipe::n);
    multiply_by_size(cells, settings, "m", {1, largest_on_an_axis}, &Recipe::m);
    multiply_by_size(cells, settings, "z", {1, most_patterns}, &Recipe::z);
    for (const Parameter* parameter : problem.parameters) {
        if (!parameter->axis) continue;
        multiply(cells, settings.values(parameter->name),
                 [&](Cell& cell, const Node& value) { apply_parameter(*parameter, cell, value); });
    }
    multiply_by_size(cells, settings, "wildcards", {0, largest_on_an_axis}, &Recipe::wildcards);
    multiply(cells, patterns, apply_patterns, draws_patterns);
    multiply(cells, settings.values("error_rate"), apply_error_rate, plants_errors);
    multiply(cells, settings.values("placement"), apply_placement);
    return cells;
}

}  // namespace stringlab
