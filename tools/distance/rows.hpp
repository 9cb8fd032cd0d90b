#pragma once

#include "tools/display.hpp"
#include "tools/distance/distance.hpp"

namespace stringlab::tools {

/// The alignment as two rows with "-" for a gap, then the value. Piped, each row is one line with
/// one character a column, and the value is bare. A terminal gets spaced columns in blocks of its
/// width, with the edits highlighted. With `bytes`, symbols are bytes and not characters.
std::string result_text(const Comparison& comparison, const Compared& result, bool bytes,
                        const Display& display);

}  // namespace stringlab::tools
