#pragma once

#include <optional>
#include <span>

#include "algorithms/catalog.hpp"
#include "harness/cell/cell_work.hpp"
#include "harness/cell/run_options.hpp"
#include "harness/measure/progress.hpp"
#include "harness/results/journal.hpp"

namespace stringlab {

/// One experiment on its way to FOLDER/NAME.json. Until that is written, its finished cells are
/// in FOLDER/NAME.journal.
class ExperimentRun {
public:
    /// Changes nothing yet. Throws if the run would destroy a file that it should not, or would
    /// resume another run's work.
    ExperimentRun(const Experiment& experiment, const RunOptions& options);

    /// Marks the experiment as under way, so that an older result is not taken for this run's.
    void begin(Progress& progress);
    /// Measures the cells that are left and writes the file.
    Results finish(const Catalog& catalog, Progress& progress);

    const std::filesystem::path& file() const { return file_; }

private:
    void require_same_run(const Node& earlier, const std::string& shard) const;
    std::vector<std::size_t> cells_left() const;
    /// Screens and checks the cells.
    void start(std::span<CellWork> batch, const Catalog& catalog, Progress& progress);
    /// One more round for each cell that lacks any. Returns whether any still does.
    bool time_a_round(std::span<CellWork> cells, Progress& progress);
    void after_a_step(CellWork& work, Progress& progress);
    void record(CellWork& work, Progress& progress);
    Results collect() const;

    const Experiment* experiment_;
    const RunOptions* options_;
    std::filesystem::path file_;
    Node provenance_;
    Journal journal_;
    std::optional<Results> finished_;  ///< by the run that this one resumes
};

}  // namespace stringlab
