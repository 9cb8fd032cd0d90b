#pragma once

#include <string>

namespace stringlab::files {

struct Pattern {
    std::string text;       ///< UTF-8, or any bytes where nothing is decoded
    std::string name;       ///< what a hit calls it, if not its text
    std::string place;      ///< file and line, for messages; empty on the command line
    bool sequence = false;  ///< it comes from a file of sequences, which have no case
};

/// A literal pattern without its blanks. A sequence from a list also loses what it would as a
/// record: its numbers and a final stop.
std::string residues_of(const Pattern& pattern);

}  // namespace stringlab::files
