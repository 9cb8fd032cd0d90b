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
    Origin origin = Origin::source;
    generators::SourcePointer source;
    std::string reason;
    std::string family;
    std::string symbols;
    std::uint64_t effort = 0;  ///< of the search; 0 for the finder's default

    /// The corpus or file behind it, if any.
    std::string stored_name;
    std::string stored_digest;
};

/// One entry gives several sources if it has a list, as `{"uniform": [2, 4]}` does.
std::vector<SourceSpec> read_sources(const Node& entry, const std::filesystem::path& folder,
                                     const Catalog& catalog);

/// The lines of `{"corpus": NAME}` or `{"file": PATH}` that are not blank, in UTF-8. Throws
/// generators::Unavailable for a missing corpus.
std::vector<std::string> read_word_list(const Node& entry, const std::filesystem::path& folder);

}  // namespace stringlab
