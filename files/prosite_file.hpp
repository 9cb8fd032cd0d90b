#pragma once

#include <span>

#include "files/lines.hpp"
#include "files/pattern.hpp"

namespace stringlab::files {

/// Do the lines open as the database `prosite.dat` does, or a part of it?
bool is_prosite_file(std::span<const Line> lines);

/// The motif on the PA lines of each entry, named by its ID. Entries without one, the profiles,
/// are left out with a remark. Throws std::invalid_argument, naming the file and the line.
std::vector<Pattern> prosite_motifs(std::span<const Line> lines, const std::string& path);

}  // namespace stringlab::files
