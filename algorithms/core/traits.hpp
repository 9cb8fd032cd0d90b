#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace stringlab {

struct Engine;

/// How to run an algorithm watched: under the sanitizers if it is compiled, and with a record of
/// the lines that it reaches.
struct Watch {
    std::size_t slack = 0;
    std::string records;  ///< a folder
};

/// What the harness must know in order to run an engine and to read its counts. The defaults
/// describe the catalog's engines.
struct Traits {
    /// Its code is a user's. It runs only in a child process and on guarded inputs, and nothing
    /// relies on it until its answer has been checked.
    bool foreign = false;
    /// It has no probe, and is counted by watching it from outside. Only its reads of the text are
    /// seen, and a counted run may fail although the algorithm is right.
    bool counted_from_outside = false;
    bool hosted = false;    ///< it runs in another process, where no guard page or meter sees it
    bool compiled = false;  ///< from its source, by the harness

    double slowness = 1;           ///< of one step, against optimised machine code
    double counting_slowness = 1;  ///< of counting a step, against a probe

    std::string file;       ///< that it was loaded from, as the user named it
    std::string broken;     ///< why that file could not be loaded; each run then fails
    std::string uncounted;  ///< why its source gives no counts
    std::string unwatched;  ///< why its source cannot be watched

    /// Null where it cannot be watched. The records are complete when the engine is destroyed.
    std::function<std::shared_ptr<const Engine>(const Watch&)> watched;
    /// The lines of `file` that no watched run reached. Throws std::runtime_error if none can tell.
    std::function<std::vector<std::size_t>(const std::string& records)> unreached;
};

}  // namespace stringlab
