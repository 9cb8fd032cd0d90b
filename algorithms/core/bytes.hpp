#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace stringlab {

/// A symbol. All 256 values are ordinary, NUL and `$` too.
using Byte = unsigned char;
using Bytes = std::span<const Byte>;

inline constexpr std::size_t byte_values = 256;

inline Bytes as_bytes(std::string_view chars) {
    return {reinterpret_cast<const Byte*>(chars.data()), chars.size()};
}

inline std::string_view as_chars(Bytes bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

}  // namespace stringlab
