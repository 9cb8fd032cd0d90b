#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

#include "algorithms/core/answer.hpp"

namespace stringlab {

/// A 64-bit fingerprint (XXH64) of a sequence of values. It is the same on every machine.
class Digest {
public:
    Digest& add(std::string_view bytes);
    Digest& add(std::uint64_t number);
    Digest& add(const Answer& answer);

    /// 16 hexadecimal digits.
    std::string text() const;

private:
    std::uint64_t state_ = 0;
};

std::string digest_of_file(const std::filesystem::path& path);

}  // namespace stringlab
