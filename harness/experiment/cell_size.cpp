#include "harness/experiment/cell_size.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace stringlab {
namespace {

constexpr std::uint64_t most_searches = 5'000'000;  ///< in a cell: trials times records
constexpr double most_input_bytes = 8e9;            ///< in a cell
/// The length that is assumed for listed patterns and words, for which a part need not state m.
constexpr double assumed_pattern_length = 16;

double trials_of(const Cell& cell) {
    return cell.source.is_worst_case() ? 1 : static_cast<double>(cell.recipe.trials);
}

double estimated_pattern_length(const Cell& cell, double n) {
    const generators::Recipe& recipe = cell.recipe;
    double m = recipe.pair ? n : assumed_pattern_length;
    if (recipe.m) m = static_cast<double>(*recipe.m);
    // Some families of worst cases have patterns of up to z symbols, whatever m is.
    if (cell.source.is_worst_case()) m = std::max(m, static_cast<double>(recipe.z));
    return m;
}

void check_bytes(const Cell& cell, double n) {
    const generators::Recipe& recipe = cell.recipe;
    const double texts = recipe.pair ? trials_of(cell) : static_cast<double>(recipe.texts);
    const double patterns = trials_of(cell) * static_cast<double>(recipe.z);
    const double bytes_per_pattern = estimated_pattern_length(cell, n) + sizeof(std::string);
    if (texts * n + patterns * bytes_per_pattern <= most_input_bytes) return;
    throw std::invalid_argument(
        fmt::format(R"(the inputs of {} take over {} GB; lower "n", "texts", "trials" or "z")",
                    cell.name(), most_input_bytes / 1e9));
}

/// Each record of a corpus or file is searched on its own, once in each trial.
void check_searches(const Cell& cell, double n, const files::SymbolText& whole) {
    const double records = static_cast<double>(whole.record_ends.size()) * n /
                           static_cast<double>(whole.symbols.size());
    if (trials_of(cell) * records <= static_cast<double>(most_searches)) return;
    throw std::invalid_argument(
        fmt::format(R"(trials times records of {} is over {}; lower "n" or "trials")", cell.name(),
                    most_searches));
}

}  // namespace

void settle_size(Cell& cell, const Settings& settings) {
    if (cell.source.origin == SourceSpec::Origin::unavailable) return;
    const generators::Recipe& recipe = cell.recipe;
    const files::SymbolText* whole = cell.source.source ? cell.source.source->whole() : nullptr;
    if (whole == nullptr) settings.require("n");
    if (cell.source.is_worst_case() && !recipe.pair) settings.require("m");

    const auto n = static_cast<double>(recipe.n ? *recipe.n : whole->symbols.size());
    if (!recipe.n) cell.params.insert(cell.params.begin(), {"n", n});
    check_bytes(cell, n);
    if (whole != nullptr && !recipe.pair) check_searches(cell, n, *whole);
}

}  // namespace stringlab
