#pragma once

#include <string>

#include "tools/search/request.hpp"

namespace stringlab::tools {

/// The kinds of record that a search has met.
struct Searched {
    bool sequences = false;
    bool nucleotides = false;
};

/// For a literal pattern that had no hit: which notation it looks like, and the option that reads
/// it so. Empty if it looks like none.
std::string notation_hint(const Pattern& pattern, const Request& request, Searched searched);

}  // namespace stringlab::tools
