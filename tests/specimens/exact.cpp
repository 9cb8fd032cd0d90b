#include <algorithm>
#include <array>
#include <cstring>

#include "specimen.hpp"

namespace specimens {
namespace {

/// Horspool's search. `table` is the shift table, with what lies before it in memory.
void horspool(const Call& c, bool signed_index, bool last_symbol_too) {
    std::array<std::size_t, 128 + 256> memory;
    memory.fill(c.m);
    std::size_t* const table = memory.data() + 128;
    for (std::size_t j = 0; j + (last_symbol_too ? 0 : 1) < c.m; ++j)
        table[c.pattern[j]] = c.m - 1 - j;
    for (volatile std::size_t start = 0; start + c.m <= c.n;) {
        const bool found = c.matches_at(start);
        if (found) c.put({start});
        const Byte last = c.text[start + c.m - 1];
        start = start + (found ? 1 : table[signed_index ? static_cast<signed char>(last) : last]);
    }
}

void signed_char(const Call& c) { horspool(c, c.slip, false); }
void shift_of_zero(const Call& c) { horspool(c, false, c.slip); }

/// Shift-And on the first `width` symbols. Calls `found(start)` where those match.
void shift_and(const Call& c, std::size_t width, std::uint64_t keep, const auto& found) {
    std::array<std::uint64_t, 256> masks{};
    for (std::size_t j = 0; j < width; ++j) masks[c.pattern[j]] |= std::uint64_t{1} << j;
    std::uint64_t state = 0;
    for (std::size_t i = 0; i + c.m - width < c.n; ++i) {
        state = (state << 1 | 1) & masks[c.text[i]] & keep;
        if ((state >> (width - 1) & 1) != 0) found(i + 1 - width);
    }
}

void shift_by_64(const Call& c) {
    c.require(c.m <= 64);
    // x86 takes the count modulo 64; spelt out, the slip is the same everywhere.
    const std::uint64_t keep = c.slip ? (std::uint64_t{1} << c.m % 64) - 1 : ~std::uint64_t{0};
    shift_and(c, c.m, keep, [&](std::size_t start) { c.put({start}); });
}

void only_32_symbols(const Call& c) {
    shift_and(c, std::min<std::size_t>(c.m, 32), ~std::uint64_t{0}, [&](std::size_t start) {
        if (c.slip || c.matches_at(start)) c.put({start});
    });
}

void lost_last_match(const Call& c) {
    for (std::size_t start = 0; start + c.m + (c.slip ? 1 : 0) <= c.n; ++start) {
        if (c.matches_at(start)) c.put({start});
    }
}

void trusted_hash(const Call& c) {
    std::uint32_t wanted = 0;
    std::uint32_t power = 1;
    for (const Byte symbol : c.pattern) {
        wanted = 2 * wanted + symbol;
        power *= 2;
    }
    std::uint32_t hash = 0;
    for (std::size_t i = 0; i < c.n; ++i) {
        hash = 2 * hash + c.text[i] - (i >= c.m ? power * c.text[i - c.m] : 0);
        if (i + 1 < c.m || hash != wanted) continue;
        if (c.slip || c.matches_at(i + 1 - c.m)) c.put({i + 1 - c.m});
    }
}

void vector_tail(const Call& c) {
    for (std::size_t at = 0; at < c.n; at += 16) {
        std::array<Byte, 16> lanes{};
        std::memcpy(lanes.data(), &c.text[at], c.slip ? 16 : std::min<std::size_t>(16, c.n - at));
        for (std::size_t start = at; start < at + 16 && start + c.m <= c.n; ++start) {
            if (lanes[start - at] == c.pattern[0] && c.matches_at(start)) c.put({start});
        }
    }
}

void unaligned_head(const Call& c) {
    const std::size_t head = -reinterpret_cast<std::uintptr_t>(c.text.data()) % 8;
    for (std::size_t start = c.slip ? head : 0; start + c.m <= c.n; ++start) {
        if (c.matches_at(start)) c.put({start});
    }
}

void test_before_bound(const Call& c) {
    for (std::size_t start = 0; start + c.m <= c.n; ++start) {
        const volatile Byte* window = c.text.data() + start;
        std::ptrdiff_t j = static_cast<std::ptrdiff_t>(c.m) - 1;
        while ((c.slip || j >= 0) && window[j] == c.pattern.data()[j] && j >= 0) --j;
        if (j < 0) c.put({start});
    }
}

void sentinel_in_the_text(const Call& c) {
    if (c.n < c.m) return;
    std::vector<Byte> copy(c.text.begin(), c.text.end());
    volatile Byte* text = c.slip ? const_cast<Byte*>(c.text.data()) : copy.data();
    const std::size_t last = c.n - c.m;
    const Byte saved = text[last];
    for (std::size_t start = 0; start <= last; ++start) {
        text[last] = c.pattern[0];
        while (text[start] != c.pattern[0]) ++start;
        text[last] = saved;
        if (c.matches_at(start)) c.put({start});
    }
}

void ends_at_nul(const Call& c) {
    for (std::size_t start = 0; start + c.m <= c.n; ++start) {
        if (c.slip && c.text[start] == 0) return;
        if (c.matches_at(start)) c.put({start});
    }
}

void dollar_as_separator(const Call& c) {
    std::vector<int> all(c.pattern.begin(), c.pattern.end());
    all.push_back(c.slip ? '$' : -1);
    all.insert(all.end(), c.text.begin(), c.text.end());
    std::vector<std::size_t> z(all.size());
    for (std::size_t i = 1, left = 0, right = 0; i < all.size(); ++i) {
        z[i] = i < right ? std::min(z[i - left], right - i) : 0;
        while (i + z[i] < all.size() && all[z[i]] == all[i + z[i]]) ++z[i];
        if (i + z[i] > right) right = (left = i) + z[i];
        if (i > c.m && z[i] == c.m) c.put({i - c.m - 1});
    }
}

void kmp(const Call& c, std::size_t& matched, bool forgets_overlap) {
    std::vector<std::size_t> border(c.m + 1);
    const auto advance = [&](std::size_t length, Byte symbol) {
        while (length > 0 && c.pattern[length] != symbol) length = border[length];
        return length + (c.pattern[length] == symbol ? 1 : 0);
    };
    for (std::size_t j = 1; j < c.m; ++j) border[j + 1] = advance(border[j], c.pattern[j]);
    for (std::size_t i = 0; i < c.n; ++i) {
        matched = advance(matched, c.text[i]);
        if (matched < c.m) continue;
        c.put({i + 1 - c.m});
        matched = forgets_overlap ? 0 : border[c.m];
    }
}

void no_overlaps(const Call& c) {
    std::size_t matched = 0;
    kmp(c, matched, c.slip);
}

void state_not_reset(const Call& c) {
    if (!c.slip) c.state = 0;
    kmp(c, c.state, false);
}

void position_of_16_bits(const Call& c) {
    for (std::size_t start = 0; start + c.m <= c.n; ++start) {
        if (c.matches_at(start)) c.put({c.slip ? static_cast<std::uint16_t>(start) : start});
    }
}

void counter_of_8_bits(const Call& c) {
    std::vector<std::size_t> starts;
    for (std::size_t start = 0; start + c.m <= c.n; ++start) {
        if (c.matches_at(start)) starts.push_back(start);
    }
    starts.resize(c.slip ? static_cast<std::uint8_t>(starts.size()) : starts.size());
    for (const std::size_t start : starts) c.put({start});
}

/// It tests the pairs of the pattern in turn before it compares, and m = 1 has none.
void no_pair_to_test(const Call& c) {
    const volatile std::size_t pairs = c.m - 1;
    for (std::size_t start = 0; start + c.m <= c.n; ++start) {
        const std::size_t j = c.slip || pairs > 0 ? start % pairs : 0;
        if (c.text[start + j] == c.pattern[j] && c.matches_at(start)) c.put({start});
    }
}

}  // namespace

std::vector<Specimen> exact_searches() {
    return {specimen<signed_char>("exact", "signed-char"),
            specimen<shift_of_zero>("exact", "shift-of-zero"),
            specimen<shift_by_64>("exact", "shift-by-64"),
            specimen<only_32_symbols>("exact", "only-32-symbols"),
            specimen<lost_last_match>("exact", "lost-last-match"),
            specimen<trusted_hash>("exact", "trusted-hash"),
            specimen<vector_tail>("exact", "vector-tail"),
            specimen<unaligned_head>("exact", "unaligned-head"),
            specimen<test_before_bound>("exact", "test-before-bound"),
            specimen<sentinel_in_the_text>("exact", "sentinel-in-the-text"),
            specimen<ends_at_nul>("exact", "ends-at-nul"),
            specimen<dollar_as_separator>("exact", "dollar-as-separator"),
            specimen<no_overlaps>("exact", "no-overlaps"),
            specimen<state_not_reset>("exact", "state-not-reset"),
            specimen<position_of_16_bits>("exact", "position-of-16-bits"),
            specimen<counter_of_8_bits>("exact", "counter-of-8-bits"),
            specimen<no_pair_to_test>("exact", "no-pair-to-test")};
}

}  // namespace specimens
