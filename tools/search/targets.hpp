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
    Folding folding;
};

/// With these options every record is of nucleotides.
inline bool asks_for_nucleotides(const Request& request) {
    return request.both_strands || request.iupac;
}

/// Then one automaton takes all patterns, and chooses among their matches.
inline bool is_longest_regex(const Request& request) {
    return request.longest && is_regular(request.notation);
}

/// `molecule` is that of the records to be searched. Throws std::invalid_argument for a bad
/// pattern, with its place.
std::vector<Target> targets_of(const Request& request, files::Molecule molecule);

/// Does the pattern ask for this ASCII sign, other than through a wildcard or a negated class?
bool names(const Target& target, char sign);

}  // namespace stringlab::tools
