#pragma once

#include <memory>

#include "tools/search/matcher.hpp"
#include "tools/search/motif.hpp"

namespace stringlab::tools {

/// One pattern on one strand, in characters.
struct Target {
    Sought sought;
    std::string literal;           ///< empty if there is a motif
    std::unique_ptr<Motif> motif;  ///< for a pattern with notation or ambiguous IUPAC codes
};

/// `sequences` tells whether the file to be searched holds sequences or plain text.
Folding folding_for(const Request& request, bool sequences);

/// Throws std::invalid_argument for a bad pattern, with its place.
std::vector<Target> targets_of(const Request& request, bool sequences);

}  // namespace stringlab::tools
