// The whole FM index against libdivsufsort's suffix array alone.

#include <benchmark/benchmark.h>
#include <divsufsort.h>
#include <fmt/format.h>

#include <limits>
#include <stdexcept>

#include "algorithms/parts/index/fm_index.hpp"
#include "experiments/bench/harness/comparison.hpp"

namespace stringlab::benchmarks {
namespace {

std::vector<saidx_t> by_divsufsort(Bytes text) {
    std::vector<saidx_t> starts(text.size());
    if (text.size() > std::numeric_limits<saidx_t>::max() ||
        divsufsort(text.data(), starts.data(), static_cast<saidx_t>(text.size())) != 0) {
        throw std::invalid_argument("libdivsufsort cannot sort this text; give a shorter one");
    }
    return starts;
}

indexing::FmIndex fm_index_of(Bytes text) {
    NullProbe probe;
    return {text, probe};
}

}  // namespace

Comparison index_build(Bytes text) {
    const std::vector<saidx_t> expected = by_divsufsort(text);
    const indexing::FmIndex index = fm_index_of(text);
    NullProbe probe;
    for (std::size_t row = 0; row < text.size(); ++row) {
        if (index.locate(row + 1, probe) != static_cast<std::size_t>(expected[row])) {
            throw std::logic_error("the FM index disagrees with libdivsufsort");
        }
    }
    const auto timed = [text](auto build) {
        return [=] {
            auto built = build(text);
            benchmark::DoNotOptimize(built);
        };
    };
    return {.name = "FM index against libdivsufsort",
            .ours = timed(fm_index_of),
            .reference = timed(by_divsufsort),
            .target = 3,
            .remark =
                fmt::format("holds {:.2f} bytes a symbol",
                            static_cast<double>(index.bytes()) / static_cast<double>(text.size()))};
}

}  // namespace stringlab::benchmarks
