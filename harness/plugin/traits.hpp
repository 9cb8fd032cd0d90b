#pragma once

#include <filesystem>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/problem.hpp"

/// What the harness needs to know of a plug-in's algorithm beyond `Algorithm`.
namespace stringlab::plugin {

/// Thrown by a counted run in which reads of the text may have escaped. The message says how.
struct Uncounted : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// How to run an algorithm watched: under the sanitizers if it is compiled, and with a record of
/// the lines that it reaches.
struct Watch {
    std::size_t slack = 0;
    std::filesystem::path records;  ///< a folder
};

struct Traits {
    std::string file;       ///< as the user named it
    std::string broken;     ///< why the file could not be loaded; each run then fails
    std::string uncounted;  ///< why its source gives no counts
    std::string unwatched;  ///< why its source cannot be watched
    bool hosted = false;    ///< it runs in another process, where no guard page or meter sees it
    bool compiled = false;  ///< by us
    double slowness = 1;    ///< of one step, against optimised machine code

    /// Null where it cannot be watched. The records are complete when the engine is destroyed.
    std::function<std::shared_ptr<const Engine>(const Watch&)> watched;
    /// The lines of `file` that no watched run reached. Throws std::runtime_error if none can tell.
    std::function<std::vector<std::size_t>(const std::filesystem::path& records)> unreached;
};

/// A plug-in is loaded by the process that first runs it, which must be a sandbox's child: a thread
/// that it starts when loaded would not outlive a fork.
struct PluginEngine : Engine {
    /// Loads it now, so that this is no part of the first phase.
    virtual void start() const {}

    Traits traits;
};

inline const PluginEngine* engine_of(const Algorithm& algorithm) {
    if (algorithm.about.kind != Kind::plugin) return nullptr;
    return dynamic_cast<const PluginEngine*>(algorithm.engine.get());
}

/// The defaults for a built-in algorithm.
inline const Traits& traits_of(const Algorithm& algorithm) {
    static const Traits built_in;
    const PluginEngine* engine = engine_of(algorithm);
    return engine != nullptr ? engine->traits : built_in;
}

inline void start(const Algorithm& algorithm) {
    if (const PluginEngine* engine = engine_of(algorithm)) engine->start();
}

/// Of a plug-in only the reads are counted. The other counts are absent, not 0.
inline bool gives(const Algorithm& algorithm, Count count) {
    return algorithm.counted && (algorithm.about.kind != Kind::plugin || count == Count::reads);
}

/// The counted work that takes about as long as `usual` does in the catalog. To count a plug-in's
/// reads costs a call for each.
inline std::uint64_t effort_for(const Algorithm& algorithm, std::uint64_t usual) {
    if (algorithm.about.kind != Kind::plugin) return usual;
    return 1 + static_cast<std::uint64_t>(static_cast<double>(usual) /
                                          (10 * traits_of(algorithm).slowness));
}

/// The algorithm must be one that can be watched.
inline Algorithm watched(const Algorithm& algorithm, const Watch& watch) {
    Algorithm variant = algorithm;
    variant.engine = traits_of(algorithm).watched(watch);
    variant.counted = false;
    return variant;
}

/// In a trace, the log that has a step with `at` and `length` for each read.
inline constexpr std::string_view reads_log = "reads of the text";

}  // namespace stringlab::plugin
