#include "tools/search/literal_sets.hpp"

#include <endian.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <string_view>
#include <tuple>

namespace stringlab::tools {
namespace {

/// The indices in the order of their patterns; of equal ones, rising.
std::vector<std::size_t> sorted_indices(const std::vector<std::string>& patterns) {
    // Most comparisons are decided by the first eight bytes, which are kept at hand as a number.
    struct Entry {
        std::uint64_t head = 0;
        std::size_t index = 0;
    };
    std::vector<Entry> entries(patterns.size());
    for (std::size_t index = 0; index < patterns.size(); ++index) {
        std::array<char, sizeof(std::uint64_t)> head{};
        patterns[index].copy(head.data(), head.size());
        entries[index] = {be64toh(std::bit_cast<std::uint64_t>(head)), index};
    }
    std::ranges::sort(entries, [&](const Entry& a, const Entry& b) {
        if (a.head != b.head) return a.head < b.head;
        return std::tie(patterns[a.index], a.index) < std::tie(patterns[b.index], b.index);
    });
    std::vector<std::size_t> indices(entries.size());
    std::ranges::transform(entries, indices.begin(), &Entry::index);
    return indices;
}

}  // namespace

LiteralSets literal_sets_of(const std::vector<std::string>& patterns) {
    const std::vector<std::size_t> sorted = sorted_indices(patterns);
    constexpr std::size_t no_set = std::numeric_limits<std::size_t>::max();
    LiteralSets result;
    std::vector<std::size_t> set_of(patterns.size(), no_set);
    std::vector<std::string_view> prefixes;  // of the last pattern, and that pattern itself
    for (std::size_t rank = 0; rank < sorted.size(); ++rank) {
        const std::string_view pattern = patterns[sorted[rank]];
        if (!prefixes.empty() && pattern == prefixes.back()) {
            result.twins.emplace_back(sorted[rank - 1], sorted[rank]);
            continue;
        }
        while (!prefixes.empty() && !pattern.starts_with(prefixes.back())) prefixes.pop_back();
        set_of[sorted[rank]] = prefixes.size() / deepest_nesting;
        prefixes.push_back(pattern);
    }
    for (std::size_t index = 0; index < patterns.size(); ++index) {
        if (set_of[index] == no_set) continue;
        if (set_of[index] >= result.sets.size()) result.sets.resize(set_of[index] + 1);
        result.sets[set_of[index]].push_back(index);
    }
    return result;
}

}  // namespace stringlab::tools
