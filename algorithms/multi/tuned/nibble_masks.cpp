#include "algorithms/multi/tuned/nibble_masks.hpp"

#include <limits>
#include <string_view>
#include <vector>

#include "algorithms/multi/tuned/nibble_kernel.hpp"
#include "algorithms/multi/tuned/thresholds.hpp"

namespace stringlab::multi {
namespace {

constexpr std::size_t buckets = 8;

using Chances = std::array<float, buckets>;

/// Each byte's bits as numbers, so that adding up the chances needs no branch.
constexpr auto bits_of = [] {
    std::array<Chances, byte_values> table{};
    for (std::size_t byte = 0; byte < byte_values; ++byte) {
        for (std::size_t bit = 0; bit < buckets; ++bit)
            table[byte][bit] = static_cast<float>(byte >> bit & 1);
    }
    return table;
}();

/// Neighbours in sorted order share a bucket, since they tend to share symbols.
void fill_tables(const GroupShape& group, std::size_t places, NibbleMasks::Plan& plan) {
    std::vector<std::string_view> keys;
    keys.reserve(group.patterns.size());
    for (const Bytes pattern : group.patterns) keys.push_back(as_chars(pattern.first(places)));
    std::sort(keys.begin(), keys.end());
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        const unsigned bucket = 1U << (i * buckets / keys.size());
        for (std::size_t j = 0; j < places; ++j) {
            const auto symbol = static_cast<Byte>(keys[i][j]);
            plan.low[j][symbol % 16] |= bucket;
            plan.high[j][symbol / 16] |= bucket;
        }
    }
}

/// For each bucket, the chance that it survives one place.
Chances survival(const NibbleMasks::Plan& plan, std::size_t place, bool high_too,
                 const TextModel& model) {
    Chances chances{};
    for (const Byte symbol : model.alphabet()) {
        unsigned allowed = plan.low[place][symbol % 16];
        if (high_too) allowed &= plan.high[place][symbol / 16];
        const auto frequency = static_cast<float>(model.frequency(symbol));
        for (std::size_t bucket = 0; bucket < buckets; ++bucket) {
            chances[bucket] += frequency * bits_of[allowed][bucket];
        }
    }
    return chances;
}

}  // namespace

NibbleMasks::Plan NibbleMasks::plan(const GroupShape& group, const TextModel& model) {
    Plan plan{.cycles = std::numeric_limits<double>::infinity()};
    const auto lanes = static_cast<double>(shuffle_lanes());
    if (lanes == 0 || group.patterns.size() > thresholds::most_patterns_for_nibbles) return plan;
    const std::size_t places = std::min(group.key_length, most_places);
    fill_tables(group, places, plan);

    std::array<Chances, most_places> by_place{};
    for (std::size_t tests = 1; tests <= 2 * places; ++tests) {
        const std::size_t lows = std::min(tests, places);
        const std::size_t newest = (tests - 1) % places;
        by_place[newest] = survival(plan, newest, tests > places, model);
        double proposals = model.hit_rate(lows, group.patterns.size());
        for (std::size_t bucket = 0; bucket < buckets; ++bucket) {
            double chance = 1;
            for (std::size_t j = 0; j < lows; ++j) chance *= by_place[j][bucket];
            proposals += chance;
        }
        const double cycles = thresholds::nibble_test_cycles *
                                  static_cast<double>(tests + thresholds::nibble_overhead_tests) /
                                  lanes +
                              proposals * thresholds::proposal_cycles;
        if (cycles >= plan.cycles) continue;
        plan.cycles = cycles;
        plan.lows = lows;
        plan.highs = tests - lows;
    }
    return plan;
}

std::size_t NibbleMasks::propose(Bytes text, std::size_t from, std::size_t to,
                                 Offset* starts) const {
    if (to < block_starts) return list_all(starts, to - from);  // no vector fits
    Marks marks;
    marks.size = (to - from + 7) / 8;
    marks.stride = 8;
    marks.span = 1;
    shuffle_nibbles(plan_, text.data(), from, to, marks.bytes.data());
    return marks.list(starts, to - from);
}

}  // namespace stringlab::multi
