#pragma once

#include <vector>

#include "harness/cell/cell_work.hpp"
#include "harness/cell/run_options.hpp"

namespace stringlab {

/// Marks as skipped the algorithms that one pass over the cell's own trials shows to be too slow to
/// matter. An algorithm that fails in any way stays, for the checked pass to report.
void screen_cell(CellWork& work, const RunOptions& options);

/// An algorithm is too slow if it takes over `factor` times as long as the second fastest, both in
/// the search and with preparation included. Measuring by the second fastest ensures that the
/// fastest always keeps its best rival.
class Screen {
public:
    /// In seconds.
    struct Pass {
        double preparation = 0;
        double search = 0;
    };

    explicit Screen(double factor) : factor_(factor) {}

    void add(Pass pass);
    /// The longest search that is not too slow after this much preparation. Infinite until two
    /// passes are known.
    double longest_search(double preparation) const;
    bool too_slow(Pass pass) const { return pass.search > longest_search(pass.preparation); }

private:
    double factor_;
    std::vector<double> searches_;  ///< in rising order
    std::vector<double> totals_;
};

}  // namespace stringlab
