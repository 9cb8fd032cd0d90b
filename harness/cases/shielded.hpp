#pragma once

#include <functional>
#include <string>

#include "algorithms/core/algorithm.hpp"
#include "harness/sandbox/child.hpp"

namespace stringlab {

/// A plug-in's algorithm on guarded copies of its inputs, with the time limit for each run; a
/// built-in one as it is. It may have one searcher and one text at a time, in one child process.
Algorithm shielded(const Algorithm& algorithm, std::size_t slack);

/// What a command prints, and whether its check has passed.
struct Printed {
    std::string text;
    bool passed = true;

    auto fields() { return std::tie(text, passed); }
};

/// Calls `use` with the shielded algorithm, in a child if it is a plug-in's, whose failure is then
/// told on standard error. Throws std::invalid_argument if it gives no counts, or for what `use`
/// refuses.
Printed use_counted(const Algorithm& algorithm, std::size_t slack, const sandbox::Limits& limits,
                    const std::function<Printed(const Algorithm&)>& use);

}  // namespace stringlab
