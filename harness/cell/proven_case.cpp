#include "harness/cell/proven_case.hpp"

#include <fmt/format.h>

#include "harness/analyze/analysis.hpp"

namespace stringlab {

Case proven_worst_case(const Cell& cell) {
    const Algorithm& algorithm = *cell.algorithms.front();
    analysis::require_scan(algorithm);
    const std::size_t n = cell.recipe.n.value_or(0);
    if (cell.recipe.z != 1 || n > analysis::longest_case) {
        throw Unsupported(fmt::format("a worst case is proven for one pattern and n up to {}",
                                      analysis::longest_case));
    }
    const generators::TextModel model = generators::uniform_model(cell.source.symbols);
    const auto all = analysis::all_patterns(model, cell.recipe.m.value_or(n), algorithm.about.scan);
    if (!all) {
        throw Unsupported(fmt::format("a proof takes over {} patterns; lower m or the alphabet",
                                      analysis::usual_most_patterns));
    }
    return analysis::analyze(algorithm, *all, model,
                             {.n = n,
                              .count = algorithm.about.work,
                              .parameters = cell.parameters,
                              .moments = false})
        .worst;
}

}  // namespace stringlab
