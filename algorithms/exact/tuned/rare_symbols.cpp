#include "algorithms/exact/tuned/rare_symbols.hpp"

#include <algorithm>
#include <bit>

#include "algorithms/exact/tuned/thresholds.hpp"

namespace stringlab::exact {
namespace {

constexpr std::size_t most_waste =
    thresholds::proposals_per_further_test * thresholds::proposal_price;

constexpr std::size_t remembered_starts =
    thresholds::batches_to_keep_a_test * batch_blocks * block_starts;

/// How many tests seem needed, by how often four of the pattern's symbols are among 128 of the
/// text.
std::size_t tests_needed(Bytes pattern, Bytes text) {
    const std::size_t m = pattern.size();
    const std::array symbols{pattern[0], pattern[m / 4], pattern[m / 2], pattern[m - 1]};
    std::array<Byte, 16> lanes{};  // the compiler makes this one vector
    for (std::size_t first = 0; first < 128; first += lanes.size()) {
#pragma GCC unroll 4
        for (const Byte symbol : symbols) {
            for (std::size_t i = 0; i < lanes.size(); ++i) lanes[i] += text[first + i] == symbol;
        }
    }
    std::size_t equal = 0;  // of 512 pairs
    for (const Byte lane : lanes) equal += lane;
    constexpr std::array<std::size_t, SymbolTests::most - thresholds::fewest_tests> most_equal =
        thresholds::most_equal_pairs;
    std::size_t count = thresholds::fewest_tests;
    if (equal > 512 * thresholds::share_of_a_run) return std::min(count, m);
#pragma GCC unroll 6
    for (const std::size_t most : most_equal) count += equal > most ? 1 : 0;
    return std::min(count, m);
}

SymbolTests evenly_spread_tests(Bytes pattern, std::size_t count) {
    constexpr std::size_t unit = 420;  // a multiple of every count − 1
    const std::size_t step = (pattern.size() - 1) * (unit / std::max<std::size_t>(count - 1, 1));
    SymbolTests tests;
    for (std::size_t i = 0; i < count; ++i) tests.add(pattern, i * step / unit);
    return tests;
}

/// Each position's share of the text, from a sample of short runs.
std::array<float, thresholds::ranked_positions> estimated_shares(Bytes pattern, Bytes text) {
    constexpr std::size_t run = thresholds::sample_run_length;
    constexpr std::size_t runs = thresholds::sample_runs;
    const std::size_t distance = text.size() / runs;
    std::array<std::uint16_t, byte_values> seen{};
    for (std::size_t i = 0; i < runs; ++i) {
        for (const Byte symbol : text.subspan(i * distance, run)) ++seen[symbol];
    }
    std::array<float, thresholds::ranked_positions> shares{};
    for (std::size_t j = 0; j < pattern.size(); ++j) {
        shares[j] = static_cast<float>(seen[pattern[j]] + 1) / static_cast<float>(runs * run + 1);
    }
    return shares;
}

SymbolTests rarest_tests(Bytes pattern, Bytes text) {
    std::array<float, thresholds::ranked_positions> shares = estimated_shares(pattern, text);
    constexpr float taken = 1e9;
    SymbolTests tests;
    float passing = 1;
    while (tests.count < std::min(pattern.size(), SymbolTests::most) &&
           (tests.count < thresholds::fewest_tests || passing > thresholds::passing_share)) {
        const std::size_t j =
            std::min_element(shares.data(), shares.data() + pattern.size()) - shares.data();
        if (tests.count > 0 && shares[j] > thresholds::share_of_a_run) break;
        tests.add(pattern, j);
        passing *= std::min(shares[j], 1.0F);
        shares[j] = taken;
        // Neighbours tend to come together, as q and u do, so they tell less than their share.
        for (const std::size_t neighbour : {j - 1, j + 1}) {
            if (neighbour < pattern.size() &&
                shares[neighbour] < thresholds::share_of_a_rare_neighbour)
                shares[neighbour] *= 2;
        }
    }
    return tests;
}

}  // namespace

RareSymbols::RareSymbols(Bytes pattern, Bytes text)
    : pattern_(pattern),
      text_(text),
      tests_(
          text.size() < thresholds::shortest_to_rank
              ? evenly_spread_tests(pattern, tests_needed(pattern, text))
              : rarest_tests(pattern.first(std::min(pattern.size(), thresholds::ranked_positions)),
                             text)),
      chosen_count_(tests_.count) {}

std::size_t RareSymbols::scan(std::size_t from, std::size_t to, Verifier& verifier) {
    while (from < to) {
        if (from >= forget_at_) tests_.count = chosen_count_;
        const std::size_t count = tests_.count;
        // After the first batch, the first test's loads are aligned to cache lines.
        const auto address = reinterpret_cast<std::uintptr_t>(&text_[from + tests_.offsets[0]]);
        const std::size_t end =
            std::min(from + batch_blocks * block_starts - address % block_starts, to);
        from = scan_batch(from, end, verifier);
        if (from < end && tests_.count == count) break;
    }
    return from;
}

std::size_t RareSymbols::scan_batch(std::size_t from, std::size_t to, Verifier& verifier) {
    Batch batch;
    const std::size_t count = test_blocks(tests_, text_.data(), from, to, batch);
    const bool certain = tests_.count == pattern_.size();
    const std::size_t waste_limit =
        tests_.count < SymbolTests::most ? verifier.wasted() + most_waste : SIZE_MAX;
    for (const std::size_t b : std::span(batch.occupied).first(count)) {
        for (std::uint64_t bits = batch.passed[b]; bits != 0; bits &= bits - 1) {
            const std::size_t start = from + b * block_starts + std::countr_zero(bits);
            if (certain) {
                verifier.accept(start);
                continue;
            }
            if (!verifier.check(start)) return start;
            if (verifier.wasted() <= waste_limit) continue;
            tests_.add(pattern_, verifier.difference(start));
            forget_at_ = start + remembered_starts;
            return start + 1;
        }
    }
    return to;
}

}  // namespace stringlab::exact
