#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "files/pattern.hpp"
#include "files/read_options.hpp"

namespace stringlab::tools {

enum class Notation { literal, wildcard, regex, prosite };

inline bool is_regular(Notation notation) {
    return notation == Notation::regex || notation == Notation::prosite;
}

using files::Pattern;

/// What to look for, and how the files are read.
struct Request {
    std::vector<Pattern> patterns;
    Notation notation = Notation::literal;
    std::optional<std::size_t> k;
    bool mismatches = false;  ///< the k errors are replacements only
    bool best = false;
    bool longest = false;  ///< only leftmost-longest matches that do not overlap
    bool ignore_case = false;
    bool both_strands = false;
    bool iupac = false;
    std::vector<std::string> algorithms;  ///< globs; the fastest that fits if empty
    files::ReadOptions reading;
    std::optional<std::size_t> chunk;  ///< bytes searched at once; no hit depends on it
};

}  // namespace stringlab::tools
