#pragma once

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/problem.hpp"

namespace stringlab::plugin {

/// A plug-in is loaded by the process that first runs it, which must be a sandbox's child: a thread
/// that it starts when loaded would not outlive a fork.
struct PluginEngine : Engine {
    PluginEngine() {
        traits.foreign = true;
        traits.counted_from_outside = true;
        traits.counting_slowness = 10;  // each read costs a call
    }
};

}  // namespace stringlab::plugin
