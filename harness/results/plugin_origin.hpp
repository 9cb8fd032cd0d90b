#pragma once

#include <string>

namespace stringlab {

/// What went into a plug-in, for the provenance of a run.
struct PluginOrigin {
    std::string file;
    std::string digest;
    std::string compiler;  ///< or interpreter; empty for a shared library
    std::string flags;
};

}  // namespace stringlab
