#pragma once

#include <optional>
#include <string>
#include <utility>

#include "harness/compare/sides.hpp"

/// What two runs' provenances say of the plug-in that a pair of rows comes from.
namespace stringlab {

bool is_plugin(const Observation& one);

/// The old and the new compiler, if they differ. Nothing for an algorithm that we did not compile.
std::optional<std::pair<std::string, std::string>> changed_compiler(const Observation& before,
                                                                    const Observation& after);

/// Did both runs load the same plug-in, built in the same way?
bool is_unchanged_plugin(const Observation& before, const Observation& after);

}  // namespace stringlab
