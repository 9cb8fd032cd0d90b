#include "harness/results/merge.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <set>
#include <stdexcept>

#include "harness/results/results_json.hpp"

namespace stringlab {
namespace {

struct Piece {
    std::string folder;
    Results results;
};

/// Empty if both are shards of one run. Each machine may build its own binary, as long as a commit
/// without local changes vouches for the code.
std::string why_foreign(const Results& one, const Results& other) {
    if (!one.shard) return "it is a whole run";
    if (!other.shard) return "the others are whole runs";
    if (one.shard->count != other.shard->count) {
        return fmt::format("it is one of {}, not of {}", one.shard->count, other.shard->count);
    }
    const std::string commit = one.recorded("commit");
    if (commit != other.recorded("commit")) return "another commit ran it";
    if ((commit == "unknown" || commit.ends_with("-dirty")) &&
        one.recorded("binary") != other.recorded("binary")) {
        return "another binary ran it, and no clean commit shows that the code is the same";
    }
    if (one.recorded("plan") != other.recorded("plan") ||
        one.experiment.json() != other.experiment.json()) {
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
    const std::size_t count = model->results.shard->count;
    folder_of.emplace(count + 1, "");
    std::size_t first = 1;
    for (const auto& present : folder_of) {
        const std::size_t last = present.first - 1;
        if (first == last) {
            faults.push_back(fmt::format("shard {}/{} of {} is missing", first, count, name));
        } else if (first < last) {
            faults.push_back(fmt::format("shards {1}/{0} {2} {3}/{0} of {4} are missing", count,
                                         first, first + 1 == last ? "and" : "to", last, name));
        }
        first = present.first + 1;
    }
}

/// The first shard's provenance, and under "machines" the facts of each machine.
Node joint_provenance(const std::vector<Piece>& pieces) {
    Json provenance = pieces.front().results.provenance.json();
    for (const Piece& piece : pieces) {
        const Results& shard = piece.results;
        Json& machines = provenance["machines"];
        if (const auto earlier = shard.provenance.find("machines"))
            machines.update(earlier->json());
        for (const char* key :
             {"cpu", "cores", "vector_target", "compiler", "flags", "binary", "date"}) {
            if (const auto fact = shard.provenance.find(key)) {
                machines[shard.recorded("machine")][key] = fact->json();
            }
        }
    }
    return Node(std::move(provenance));
}

Results join(std::vector<Piece> pieces) {
    std::sort(pieces.begin(), pieces.end(), [](const Piece& a, const Piece& b) {
        return a.results.shard->index < b.results.shard->index;
    });
    Results whole{pieces.front().results.experiment, joint_provenance(pieces)};
    std::set<std::string> described;
    for (Piece& piece : pieces) {
        for (const Node& algorithm : piece.results.algorithms) {
            if (described.insert(algorithm["algorithm"].text()).second) {
                whole.algorithms.push_back(algorithm);
            }
        }
        for (Row& row : piece.results.rows) {
            row.machine = piece.results.machine_of(row);
            whole.rows.push_back(std::move(row));
        }
    }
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
    for (auto& experiment : experiments) merged.push_back(join(std::move(experiment.second)));
    return merged;
}

}  // namespace stringlab
