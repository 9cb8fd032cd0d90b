#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "algorithms/catalog.hpp"
#include "generators/workload.hpp"
#include "harness/experiment/placement.hpp"
#include "harness/experiment/source_spec.hpp"
#include "harness/measures.hpp"
#include "harness/results/results.hpp"

namespace stringlab {

enum class Profile { quick, full };

inline const std::vector<std::string> profile_names{"quick", "full"};

/// What is measured in a cell, and how it is timed.
struct Measure : Measures {
    std::size_t repetitions = 0;
    double least_seconds = 0;  ///< of one repetition
    std::size_t rounds = 0;    ///< that share the repetitions; 0 without times
    TextPlacement placement = TextPlacement::same;
    /// An algorithm that is this many times as slow as the second fastest is not timed; 0 for none.
    double screen = 0;
    std::set<std::string> spared;  ///< the algorithms that are timed however slow they are

    /// The repetitions are spread over the rounds as evenly as can be.
    std::size_t repetitions_in(std::size_t round) const {
        return (round + 1) * repetitions / rounds - round * repetitions / rounds;
    }
};

/// One input of an experiment and the algorithms that get it.
struct Cell {
    const Problem* problem = nullptr;
    SourceSpec source;
    Params params;
    generators::Recipe recipe;
    Parameters parameters;
    std::vector<const Algorithm*> algorithms;
    Measure measure;

    std::string name() const { return cell_name(source.label, params); }
};

struct Experiment {
    Node definition;  ///< as result files hold it
    std::vector<Cell> cells;
    std::string command;  ///< the command line that repeats it

    std::string name() const { return definition["name"].text(); }
    bool lacks_corpus() const;
    /// Drops all other algorithms, and the cells that are then empty.
    void keep_only(const std::vector<const Algorithm*>& algorithms);
};

/// Checks a definition, loads its sources and multiplies its lists out. Files that it names are
/// looked for from `folder`. Throws std::invalid_argument with the key and the fix.
Experiment read_experiment(const Node& definition, const std::filesystem::path& folder,
                           const Catalog& catalog, Profile profile);

/// The same for a file, whose name then starts any message.
Experiment read_experiment(const std::filesystem::path& file, const Catalog& catalog,
                           Profile profile);

}  // namespace stringlab
