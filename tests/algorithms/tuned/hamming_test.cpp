#include <gtest/gtest.h>

#if STRINGLAB_HAVE_HIGHWAY

#include <algorithm>
#include <numeric>

#include "algorithms/hamming/tuned.hpp"
#include "algorithms/parts/vector/targets.hpp"

namespace stringlab::hamming {
namespace {

std::uint64_t differences(Bytes a, Bytes b) {
    NullProbe probe;
    return Tuned::solve({{}, {a}}, b, probe);
}

/// Equal strings fill the lanes' counts most. The long lengths lie around the first two times that
/// those are emptied, for vectors of 16, 32 and 64 symbols.
TEST(HammingTuned, CountsEveryPositionOnce) {
    std::vector<std::size_t> lengths(600);
    std::iota(lengths.begin(), lengths.end(), 0);
    for (const std::size_t lanes : {16, 32, 64, 128}) {
        for (std::size_t vectors = 247; vectors < 258; ++vectors) {
            lengths.push_back(vectors * lanes + vectors % 3);
        }
    }
    const std::string before = vector_target();
    for (const std::string& target : vector_targets()) {
        force_vector_target(target);
        for (const std::size_t n : lengths) {
            for (const std::size_t offset : {0UL, 1UL, n % 64}) {
                SCOPED_TRACE(target + ", n = " + std::to_string(n));
                const std::vector<Byte> a(n, 7);
                std::vector<Byte> block(offset + n, 7);
                const std::span<Byte> b = std::span(block).last(n);
                EXPECT_EQ(differences(a, b), 0U);
                for (std::size_t i = 0; i < n; i += 3) b[i] ^= 1U << (i % 8);
                EXPECT_EQ(differences(a, b), (n + 2) / 3);
                std::ranges::fill(b, 8);
                EXPECT_EQ(differences(a, b), n);
            }
        }
    }
    force_vector_target(before);
}

}  // namespace
}  // namespace stringlab::hamming

#endif
