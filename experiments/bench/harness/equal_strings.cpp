// hamming/tuned against memcmp, on equal strings: there both must read everything.

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <memory>
#include <stdexcept>

#include "algorithms/hamming/tuned/differences.hpp"
#include "experiments/bench/harness/comparison.hpp"

namespace stringlab::benchmarks {

std::vector<Comparison> equal_strings([[maybe_unused]] Bytes text) {
    std::vector<Comparison> comparisons;
#if STRINGLAB_HAVE_HIGHWAY
    constexpr std::size_t line = 64;
    for (const std::size_t n : {1'000, 10'000, 1'000'000}) {
        if (text.size() < n + line) break;
        // Copy k starts k bytes into its block, so the two strings meet at every relative offset.
        const auto copies = std::make_shared<std::vector<std::vector<Byte>>>();
        for (std::size_t shift = 0; shift < line; ++shift) {
            std::copy_n(text.begin(), n + line,
                        copies->emplace_back(shift + n + line).begin() + shift);
        }
        // The sides are half a round apart, so that neither warms the other's copy.
        const auto timed = [=](std::size_t turn, auto differ) {
            return [=]() mutable {
                const Bytes same = Bytes((*copies)[turn++ % line]).last(n + line);
                for (std::size_t call = 0; call < 20'000'000 / n; ++call) {
                    if (differ(text.subspan(call % line, n), same.subspan(call % line, n))) {
                        throw std::logic_error("equal strings were said to differ");
                    }
                    benchmark::ClobberMemory();
                }
            };
        };
        comparisons.push_back(
            {.name = fmt::format("hamming against memcmp, {}", n),
             .ours =
                 timed(0, [](Bytes a, Bytes b) { return hamming::tuned::differences(a, b) != 0; }),
             .reference = timed(
                 line / 2,
                 [](Bytes a, Bytes b) { return std::memcmp(a.data(), b.data(), b.size()) != 0; }),
             .target = 1.3});
    }
#endif
    return comparisons;
}

}  // namespace stringlab::benchmarks
