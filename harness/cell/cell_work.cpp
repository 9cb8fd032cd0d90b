#include "harness/cell/cell_work.hpp"

namespace stringlab {

CellWork::CellWork(const Cell& cell) : cell(&cell) {
    const TextPlacement placement = cell.measure.placement;
    rows.reserve(cell.algorithms.size());
    for (const Algorithm* algorithm : cell.algorithms) {
        Row& row = rows.emplace_back(Row{.algorithm = algorithm->name(),
                                         .source = cell.source.label,
                                         .params = cell.params,
                                         .input = {cell.source.kind, cell.source.family}});
        if (placement != TextPlacement::same && algorithm->indexes) {
            row.fail(Status::unsupported,
                     R"(an index is tied to its text's place; use "placement": "same")");
        } else if (placement == TextPlacement::memory && !can_flush_caches) {
            row.fail(Status::skipped, "a program cannot flush this processor's caches");
        }
    }
}

}  // namespace stringlab
