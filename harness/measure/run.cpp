#include "harness/measure/run.hpp"

#include <fmt/format.h>

#include <cstdio>
#include <deque>
#include <set>

#include "algorithms/core/suggest.hpp"
#include "harness/measure/experiment_run.hpp"

namespace stringlab {
namespace {

/// Tells of each algorithm's first failure, and of each reason to skip. Returns whether none
/// failed.
bool tell_trouble(const Results& results) {
    std::set<std::string> failed;
    std::map<std::string, std::size_t> skipped;
    std::size_t failures = 0;
    for (const Row& row : results.rows) {
        if (row.status == Status::skipped) ++skipped[row.message];
        if (!is_failure(row.status)) continue;
        ++failures;
        if (!failed.insert(row.algorithm).second) continue;
        fmt::print(stderr, "{}: {} on {}: {}: {}\n", results.name(), row.algorithm,
                   cell_name(row.source, row.params), name_of(row.status), row.message);
    }
    if (failures > failed.size()) {
        fmt::print(stderr, "{}: {} rows failed in all\n", results.name(), failures);
    }
    for (const auto& [reason, rows] : skipped) {
        fmt::print(stderr, "{}: skipped {} of {} rows: {}\n", results.name(), rows,
                   results.rows.size(), reason);
    }
    return failures == 0;
}

}  // namespace

bool run_experiments(const std::vector<Experiment>& experiments, const Catalog& catalog,
                     const RunOptions& options) {
    std::set<std::string> names;
    for (const Experiment& experiment : experiments) {
        if (names.insert(experiment.name()).second) continue;
        throw std::invalid_argument(fmt::format(
            R"(two experiments are called {}; change one "name")", in_quotes(experiment.name())));
    }
    std::deque<ExperimentRun> runs;
    for (const Experiment& experiment : experiments) runs.emplace_back(experiment, options);
    Progress progress;
    for (ExperimentRun& run : runs) run.begin(progress);

    bool fine = true;
    for (ExperimentRun& run : runs) {
        fine &= tell_trouble(run.finish(catalog, progress));
        fmt::print("{}\n", run.file().string());
        std::fflush(stdout);
    }
    return fine;
}

}  // namespace stringlab
