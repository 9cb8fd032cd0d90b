#pragma once

/// What the build system knows of this program. It generates the definitions.
namespace stringlab {

struct Commit {
    const char* name;  ///< ends in "-dirty" if tracked files had changed
    const char* date;
};

extern const Commit built_commit;
extern const char* const built_version;
extern const char* const built_compiler;
extern const char* const built_flags;
/// A JSON object of names and versions.
extern const char* const built_libraries;

}  // namespace stringlab
