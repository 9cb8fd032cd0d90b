#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "algorithms/core/bytes.hpp"

/// A plug-in's counting build is compiled for ThreadSanitizer, which makes it announce each load
/// and store, and is linked to the hooks of this folder in place of that sanitizer's library.
namespace stringlab {
struct Trace;
}

namespace stringlab::plugin {

/// While it lives, the hooks count the reads of this text. Only one may exist at a time, and only
/// one thread may run the counting build.
class ReadTally {
public:
    ReadTally(Bytes text, Trace* trace);
    ~ReadTally();
    ReadTally(const ReadTally&) = delete;
    ReadTally& operator=(const ReadTally&) = delete;

    /// Throws Uncounted if the text was copied, since reads of the copy are not seen.
    std::uint64_t reads() const;
};

/// The C library's functions that the build must call as `__wrap_NAME`.
const std::vector<std::string_view>& wrapped_functions();

/// What the hooks report. Each is called just before the access is made.
namespace seen {

void load(const void* address, std::size_t size);
void store(const void* address, std::size_t size);
/// A function of the C library looked at these bytes, one after the other.
void scan(const void* address, std::size_t size);
void copy(const void* to, const void* from, std::size_t size);
/// The plug-in made a system call that may have read the text.
void system_call();

}  // namespace seen
}  // namespace stringlab::plugin
