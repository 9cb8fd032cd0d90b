#pragma once

#include <string>
#include <vector>

namespace stringlab {

/// Where a timed search finds its text.
enum class TextPlacement {
    same,    ///< where every search before it did
    moved,   ///< freshly copied to another address, and so in whatever cache it fits
    memory,  ///< moved, and then flushed from all caches
};

inline const std::vector<std::string> placement_names{"same", "moved", "memory"};

/// Whether a program may flush a cache line on this kind of processor.
#if defined(__x86_64__) || defined(__aarch64__)
inline constexpr bool can_flush_caches = true;
#else
inline constexpr bool can_flush_caches = false;
#endif

}  // namespace stringlab
