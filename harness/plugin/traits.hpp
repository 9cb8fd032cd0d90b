#pragma once

#include <filesystem>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/problem.hpp"
#include "algorithms/core/trace.hpp"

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

// Other names for parts of the algorithm's interface.
using stringlab::reads_log;
using stringlab::Traits;
using stringlab::Uncounted;
using stringlab::Watch;

inline const Traits& traits_of(const Algorithm& algorithm) { return algorithm.traits(); }
inline void start(const Algorithm& algorithm) { algorithm.engine->start(); }
inline bool gives(const Algorithm& algorithm, Count count) { return algorithm.gives(count); }
inline Algorithm watched(const Algorithm& algorithm, const Watch& watch) {
    return algorithm.watched(watch);
}

}  // namespace stringlab::plugin
