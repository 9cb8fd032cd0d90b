#pragma once

#include <optional>
#include <string>

#include "harness/plugin/build/compiler.hpp"

namespace stringlab::plugin {

/// A digest of the content of every file that a link with these flags reads: objects, archives,
/// shared libraries and linker scripts, however they are found. It asks the linker, by linking an
/// empty library. Nothing if the linker does not tell.
std::optional<std::string> digest_of_link_inputs(const Compiler& compiler, const Words& flags);

}  // namespace stringlab::plugin
