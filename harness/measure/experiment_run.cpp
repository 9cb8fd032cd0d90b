#include "harness/measure/experiment_run.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <set>

#include "harness/measure/check_cell.hpp"
#include "harness/measure/provenance.hpp"
#include "harness/results/algorithm_json.hpp"
#include "harness/results/results_json.hpp"
#include "harness/timing/round.hpp"
#include "harness/timing/screen.hpp"

namespace stringlab {
namespace {

/// Cells are checked on all cores and then timed on an idle machine, this many a core at a time.
constexpr std::size_t batch_per_job = 4;

using Clock = std::chrono::steady_clock;

/// Cells take their rounds in turn, in groups, so that one cell's rounds lie apart in time. A group
/// grows until its first round takes this long, since an interrupted run loses the group.
constexpr std::chrono::seconds long_round{15};

std::string name_of(const std::optional<Shard>& shard) {
    return shard ? fmt::format("{}/{}", shard->index, shard->count) : "all";
}

std::optional<Results> earlier_results(const std::filesystem::path& file) {
    if (!std::filesystem::exists(file)) return std::nullopt;
    try {
        return read_results(file);
    } catch (const std::invalid_argument& error) {
        const std::string cause = error.what();
        throw std::invalid_argument(cause.substr(0, cause.rfind(';')) +
                                    "; the run would replace it, so move it or use another --out");
    }
}

}  // namespace

ExperimentRun::ExperimentRun(const Experiment& experiment, const RunOptions& options)
    : experiment_(&experiment),
      options_(&options),
      file_(options.folder / (experiment.name() + ".json")),
      provenance_(provenance_of(experiment, options)),
      journal_(options.folder / (experiment.name() + ".journal")) {
    std::optional<Results> earlier = earlier_results(file_);
    if (earlier && earlier->shard && options.shard && earlier->shard != options.shard) {
        throw std::invalid_argument(fmt::format("{} holds shard {}; give each shard its own --out",
                                                file_.string(), name_of(earlier->shard)));
    }
    if (!options.resume) return;
    if (const std::optional<Node>& heading = journal_.heading()) {
        require_same_run((*heading)["provenance"], (*heading)["shard"].text());
    } else if (earlier) {
        require_same_run(earlier->provenance, name_of(earlier->shard));
        finished_ = std::move(earlier);
    }
}

void ExperimentRun::require_same_run(const Node& earlier, const std::string& shard) const {
    const auto differs = [&](const char* key) {
        const std::optional<Node> value = earlier.find(key);
        return !value || value->text() != provenance_[key].text();
    };
    const char* changed = nullptr;
    if (differs("vector_target") && !differs("machine")) changed = "the vector target";
    if (shard != name_of(options_->shard)) changed = "the shard";
    if (differs("plan")) changed = "the experiment, its options or its data";
    if (differs("binary")) changed = "the binary or a plug-in";
    if (changed == nullptr) return;
    const std::string salvage =
        fmt::format("; `stringlab export {}` prints its finished cells", journal_.file().string());
    throw std::invalid_argument(
        fmt::format("cannot resume {}: {} has changed; run without --resume to start again{}",
                    file_.string(), changed, journal_.cells().empty() ? "" : salvage));
}

std::vector<std::size_t> ExperimentRun::cells_left() const {
    std::vector<std::size_t> left;
    for (std::size_t i = 0; i < experiment_->cells.size(); ++i) {
        const bool ours = options_->shard.value_or(Shard{}).holds(i);
        if (ours && !journal_.cells().contains(i)) left.push_back(i);
    }
    return left;
}

void ExperimentRun::begin(Progress& progress) {
    if (finished_) return;
    if (!options_->resume || !journal_.heading()) {
        journal_.start(
            Node(Json{{"shard", name_of(options_->shard)}, {"provenance", provenance_.json()}}));
    }
    for (const std::size_t i : cells_left()) progress.expect(experiment_->cells[i]);
}

void ExperimentRun::record(CellWork& work, Progress& progress) {
    const std::size_t i = work.cell - experiment_->cells.data();
    const std::string machine = provenance_["machine"].text();
    const bool moved = machine != (*journal_.heading())["provenance"]["machine"].text();
    for (Row& row : work.rows) {
        if (moved) row.machine = machine;
        if (options_->shard) row.cell = i;
    }
    journal_.add(i, std::move(work.rows));
    progress.finished();
}

void ExperimentRun::after_a_step(CellWork& work, Progress& progress) {
    progress.stepped(*work.cell);
    if (work.finished()) record(work, progress);
    progress.show(experiment_->name());
}

void ExperimentRun::start(std::span<CellWork> batch, const Catalog& catalog, Progress& progress) {
    for (CellWork& work : batch) screen_cell(work, *options_);
    sandbox::Pool pool(options_->jobs);
    for (CellWork& work : batch) {
        start_checking(pool, work, catalog, *options_, [&] { after_a_step(work, progress); });
    }
    pool.finish();
}

bool ExperimentRun::time_a_round(std::span<CellWork> cells, Progress& progress) {
    bool any_left = false;
    for (CellWork& work : cells) {
        if (work.finished()) continue;
        time_round(work, *options_);
        after_a_step(work, progress);
        any_left = any_left || !work.finished();
    }
    return any_left;
}

Results ExperimentRun::collect() const {
    Results results{.experiment = experiment_->definition,
                    .provenance = (*journal_.heading())["provenance"],
                    .shard = options_->shard};
    std::set<const Algorithm*> described;
    for (const Cell& cell : experiment_->cells) {
        for (const Algorithm* algorithm : cell.algorithms) {
            if (!described.insert(algorithm).second) continue;
            results.algorithms.emplace_back(algorithm_to_json(*algorithm));
        }
    }
    for (const auto& [i, rows] : journal_.cells()) {
        results.rows.insert(results.rows.end(), rows.begin(), rows.end());
    }
    return results;
}

Results ExperimentRun::finish(const Catalog& catalog, Progress& progress) {
    if (finished_) return *finished_;
    progress.show(experiment_->name());
    std::vector<CellWork> cells;
    for (const std::size_t i : cells_left()) cells.emplace_back(experiment_->cells[i]);
    for (auto next = cells.begin(); next != cells.end();) {
        const auto group = next;
        for (Clock::duration round{}; next != cells.end() && round < long_round;) {
            const auto batch = next;
            for (std::size_t timed = 0;
                 next != cells.end() && timed < batch_per_job * options_->jobs; ++next) {
                timed += next->cell->measure.time ? 1 : 0;
            }
            start({batch, next}, catalog, progress);
            const Clock::time_point checked = Clock::now();
            time_a_round({batch, next}, progress);
            round += Clock::now() - checked;
        }
        while (time_a_round({group, next}, progress)) {
        }
    }
    progress.clear();

    Results results = collect();
    write_results(file_, results);
    journal_.remove();
    return results;
}

}  // namespace stringlab
