#include "algorithms/exact/tuned/rare_symbols.hpp"

#include <algorithm>
#include <bit>
#include <bitset>

namespace stringlab::exact {
namespace {

/// Three tests hide behind the wait for memory. A further one costs a cycle or two a block, and is
/// added while more than this share of the starts would pass.
constexpr std::size_t free_tests = 3;
constexpr float passing_share = 1.0F / 2048;

/// Positions are chosen among this many of the pattern's first.
constexpr std::size_t choice = 32;

/// Evenly spread positions: more of them where the pattern suggests a small alphabet.
SymbolTests spread_tests(Bytes pattern) {
    const std::size_t m = pattern.size();
    std::bitset<byte_values> alphabet;
    for (const Byte symbol : pattern.first(std::min(m, choice))) alphabet[symbol] = true;
    const std::size_t count = std::min(m, alphabet.count() <= 4 ? 6 : free_tests);
    SymbolTests tests;
    tests.add(pattern, 0);
    for (std::size_t i = 1; i < count; ++i) tests.add(pattern, i * (m - 1) / (count - 1));
    return tests;
}

/// Each position's share of the text, from 64 short runs.
std::array<float, choice> estimated_shares(Bytes pattern, Bytes text) {
    constexpr std::size_t run = 16;
    constexpr std::size_t runs = 64;
    const std::size_t distance = text.size() / runs;
    std::array<std::uint16_t, byte_values> seen{};
    for (std::size_t i = 0; i < runs; ++i) {
        for (const Byte symbol : text.subspan(i * distance, run)) ++seen[symbol];
    }
    std::array<float, choice> shares{};
    for (std::size_t j = 0; j < pattern.size(); ++j) {
        shares[j] = static_cast<float>(seen[pattern[j]] + 1) / static_cast<float>(runs * run + 1);
    }
    return shares;
}

SymbolTests rarest_tests(Bytes pattern, Bytes text) {
    std::array<float, choice> shares = estimated_shares(pattern, text);
    constexpr float taken = 1e9;
    SymbolTests tests;
    float passing = 1;
    while (tests.count < std::min(pattern.size(), SymbolTests::most) &&
           (tests.count < free_tests || passing > passing_share)) {
        const std::size_t j =
            std::min_element(shares.data(), shares.data() + pattern.size()) - shares.data();
        tests.add(pattern, j);
        passing *= std::min(shares[j], 1.0F);
        shares[j] = taken;
        // Neighbours tend to come together, as q and u do, so they tell less than their share.
        for (const std::size_t neighbour : {j - 1, j + 1}) {
            if (neighbour < pattern.size() && shares[neighbour] < 0.125F) shares[neighbour] *= 2;
        }
    }
    return tests;
}

}  // namespace

RareSymbols::RareSymbols(Bytes pattern) : m_(pattern.size()), tests_(spread_tests(pattern)) {}

RareSymbols::RareSymbols(Bytes pattern, Bytes text)
    : m_(pattern.size()), tests_(rarest_tests(pattern.first(std::min(m_, choice)), text)) {}

std::size_t RareSymbols::scan(Bytes text, std::size_t from, Verifier& verifier) const {
    const std::size_t windows = text.size() - m_ + 1;
    const bool certain = complete();
    Batch batch;
    while (from < windows) {
        // After the first batch, the first test's loads are aligned to cache lines.
        const auto address = reinterpret_cast<std::uintptr_t>(&text[from + tests_.offsets[0]]);
        const std::size_t to =
            std::min(from + batch_blocks * block_starts - address % block_starts, windows);
        const std::size_t count = test_blocks(tests_, text.data(), from, to, batch);
        for (const std::size_t b : std::span(batch.occupied).first(count)) {
            for (std::uint64_t bits = batch.passed[b]; bits != 0; bits &= bits - 1) {
                const std::size_t start = from + b * block_starts + std::countr_zero(bits);
                if (certain) {
                    verifier.accept(start);
                } else if (!verifier.check(start)) {
                    return start;
                }
            }
        }
        from = to;
    }
    return windows;
}

}  // namespace stringlab::exact
