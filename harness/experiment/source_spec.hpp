#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "algorithms/catalog.hpp"
#include "generators/source.hpp"
#include "harness/json/node.hpp"

namespace stringlab {

/// One entry of an experiment's `sources`, loaded.
struct SourceSpec {
    enum class Origin {
        source,       ///< `source`
        unavailable,  ///< nothing: `reason` says why
        family,       ///< the worst cases of `family`
        own_family,   ///< each algorithm's own; a cell has `family` in its place
        found,        ///< the costliest input over `symbols` that a search finds
    };

    std::string label;
    std::string kind;
    /// The same for two sources just if they give the same inputs.
    std::string identity;
    /// What the user should be told of how the entry was read, line by line.
    std::vector<std::string> notes;
    Origin origin = Origin::source;
    generators::SourcePointer source;
    std::string reason;
    std::string family;
    std::string symbols;
    bool proven = false;       ///< `found` by the exact analysis, in place of a search
    std::uint64_t effort = 0;  ///< of the search; 0 for the finder's default
    /// With `found`: the search is for this algorithm's own worst case, over any symbols.
    const Algorithm* owner = nullptr;

    bool is_worst_case() const { return kind == "worst-case"; }
    void make_unavailable(std::string why) {
        origin = Origin::unavailable;
        reason = std::move(why);
    }
    /// Makes it the source of the worst case that the algorithm's catalog entry states.
    void take_worst_case_of(const Algorithm& algorithm);

    /// The corpus or file behind it, if any.
    std::string stored_name;
    std::string stored_digest;
};

/// One entry gives several sources if it has a list, as `{"uniform": [2, 4]}` does.
std::vector<SourceSpec> read_sources(const Node& entry, const std::filesystem::path& folder,
                                     const Catalog& catalog);

/// Is the word, as 28 is, both the size of an alphabet and two or more distinct symbols?
bool reads_as_size_and_as_symbols(std::string_view word);

}  // namespace stringlab
