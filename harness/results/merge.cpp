#include "harness/results/merge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "harness/results/results_json.hpp"

namespace stringlab {
namespace {

struct Piece {
    std::string folder;
    Results results;
};

/// Empty if both are shards of one run. Binaries may differ, since each machine may build its own.
std::string why_foreign(const Results& one, const Results& other) {
    if (!one.shard) return "it is a whole run";
    if (!other.shard) return "the others are whole runs";
    if (one.shard->count != other.shard->count) {
        return fmt::format("it is one of {}, not of {}", one.shard->count, other.shard->count);
    }
    if (one.recorded("commit") != other.recorded("commit")) return "another commit ran it";
    if (one.recorded("plan") != other.recorded("plan")) {
        return "its experiment, profile, algorithms or input files differ";
    }
    return {};
}

void find_faults(const std::string& name, const std::vector<Piece>& pieces,
                 std::vector<std::string>& faults) {
    // What most shards agree on is the run; the rest is foreign.
    const auto kin = [&](const Piece& piece) {
        return std::count_if(pieces.begin(), pieces.end(), [&](const Piece& other) {
            return why_foreign(other.results, piece.results).empty();
        });
    };
    const Piece* model = &pieces.front();
    if (2 * kin(*model) <= std::ssize(pieces)) {
        for (const Piece& piece : pieces) model = kin(piece) > kin(*model) ? &piece : model;
    }
    std::map<std::size_t, std::string> folder_of;
    for (const auto& [folder, results] : pieces) {
        if (const std::string why = why_foreign(results, model->results); !why.empty()) {
            faults.push_back(fmt::format("{} in {} is foreign ({})", name, folder, why));
        } else if (const auto [first, fresh] = folder_of.emplace(results.shard->index, folder);
                   !fresh) {
            faults.push_back(fmt::format("shard {}/{} of {} is a duplicate (in {} and {})",
                                         first->first, results.shard->count, name, first->second,
                                         folder));
        }
    }
    if (!model->results.shard) return;
    for (std::size_t index = 1; index <= model->results.shard->count; ++index) {
        if (folder_of.contains(index)) continue;
        faults.push_back(
            fmt::format("shard {}/{} of {} is missing", index, model->results.shard->count, name));
    }
}

Results join(const std::vector<Piece>& pieces) {
    Results whole = pieces.front().results;
    whole.shard.reset();
    whole.rows.clear();
    Json provenance = whole.provenance.json();
    for (const Piece& piece : pieces) {
        const Results& shard = piece.results;
        for (const char* key :
             {"cpu", "cores", "vector_target", "compiler", "flags", "binary", "date"}) {
            provenance["machines"][shard.recorded("machine")][key] = shard.provenance[key].json();
        }
        for (Row row : shard.rows) {
            row.machine = shard.machine_of(row);
            whole.rows.push_back(std::move(row));
        }
    }
    whole.provenance = Node(std::move(provenance));
    std::stable_sort(whole.rows.begin(), whole.rows.end(),
                     [](const Row& a, const Row& b) { return a.cell < b.cell; });
    for (Row& row : whole.rows) row.cell.reset();
    return whole;
}

}  // namespace

std::vector<Results> merge_shards(const std::vector<std::filesystem::path>& folders) {
    std::map<std::string, std::vector<Piece>> experiments;
    std::vector<std::string> faults;
    for (const std::filesystem::path& folder : folders) {
        try {
            for (Results& results : read_all_results(folder)) {
                const std::string name = results.name();
                experiments[name].push_back({folder.string(), std::move(results)});
            }
        } catch (const std::invalid_argument& error) {
            faults.emplace_back(error.what());
        }
    }
    for (const auto& [name, pieces] : experiments) find_faults(name, pieces, faults);
    if (!faults.empty()) {
        throw std::invalid_argument(
            fmt::format("{}; give each shard of one run once", fmt::join(faults, "; ")));
    }
    std::vector<Results> merged;
    merged.reserve(experiments.size());
    for (const auto& experiment : experiments) merged.push_back(join(experiment.second));
    return merged;
}

}  // namespace stringlab
