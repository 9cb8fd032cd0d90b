#include "harness/results/digest.hpp"

#include <fmt/format.h>
#include <xxhash.h>

#include <array>
#include <bit>
#include <fstream>
#include <stdexcept>

namespace stringlab {

Digest& Digest::add(std::string_view bytes) {
    state_ = XXH64(bytes.data(), bytes.size(), state_);
    return *this;
}

Digest& Digest::add(std::uint64_t number) {
    std::array<char, 8> little_endian{};
    for (char& byte : little_endian) {
        byte = static_cast<char>(number & 0xff);
        number >>= 8;
    }
    return add({little_endian.data(), little_endian.size()});
}

Digest& Digest::add(const Answer& answer) {
    add(answer.count.value_or(answer.numbers.size()));
    static_assert(std::endian::native == std::endian::little, "swap the numbers' bytes first");
    add({reinterpret_cast<const char*>(answer.numbers.data()),
         answer.numbers.size() * sizeof(std::uint64_t)});
    return add(answer.cigar);
}

std::string Digest::text() const { return fmt::format("{:016x}", state_); }

std::string digest_of_file(const std::filesystem::path& path) {
    std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot read " + path.string());
    Digest digest;
    std::string block(1 << 20, '\0');
    while (file.read(block.data(), std::ssize(block)).gcount() > 0) {
        digest.add(std::string_view(block).substr(0, file.gcount()));
    }
    return digest.text();
}

}  // namespace stringlab
