#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <string_view>
#include <utility>

#include "specimen.hpp"

namespace specimens {
namespace {

struct Slips {
    bool no_output_link = false;
    bool one_pattern_a_node = false;
    bool index_of_8_bits = false;
};

void aho_corasick(const Call& c, Slips slips) {
    struct Node {
        std::map<Byte, std::size_t> next;
        std::vector<std::size_t> patterns;
        std::size_t failure = 0;
        std::size_t output = 0;
    };
    std::vector<Node> nodes(1);
    for (std::size_t p = 0; p < c.query.pattern_count; ++p) {
        std::size_t at = 0;
        for (const Byte symbol : Bytes(c.query.patterns[p].data, c.query.patterns[p].size)) {
            at = nodes[at].next.try_emplace(symbol, nodes.size()).first->second;
            if (at == nodes.size()) nodes.emplace_back();
        }
        if (slips.one_pattern_a_node) nodes[at].patterns.clear();
        nodes[at].patterns.push_back(p);
    }
    const auto advance = [&](std::size_t at, Byte symbol) {
        while (at != 0 && !nodes[at].next.contains(symbol)) at = nodes[at].failure;
        return nodes[at].next.contains(symbol) ? nodes[at].next[symbol] : 0;
    };
    std::vector<std::size_t> queue{0};
    for (std::size_t i = 0; i < queue.size(); ++i) {
        for (const auto& [symbol, child] : nodes[queue[i]].next) {
            const std::size_t link = i == 0 ? 0 : advance(nodes[queue[i]].failure, symbol);
            nodes[child].failure = link;
            // The slip looks one failure link ahead, and no further.
            const std::size_t further = slips.no_output_link ? 0 : nodes[link].output;
            nodes[child].output = nodes[link].patterns.empty() ? further : link;
            queue.push_back(child);
        }
    }
    for (std::size_t i = 0, at = 0; i < c.n; ++i) {
        at = advance(at, c.text[i]);
        for (std::size_t hit = at; hit != 0; hit = nodes[hit].output) {
            for (const std::size_t p : nodes[hit].patterns) {
                c.put({i + 1 - c.query.patterns[p].size, slips.index_of_8_bits ? p % 256 : p});
            }
        }
    }
}

void lost_output_link(const Call& c) { aho_corasick(c, {.no_output_link = c.slip}); }
void lost_duplicate(const Call& c) { aho_corasick(c, {.one_pattern_a_node = c.slip}); }
void index_of_8_bits(const Call& c) { aho_corasick(c, {.index_of_8_bits = c.slip}); }

bool has_any(Bytes pattern, std::string_view symbols) {
    return std::ranges::find_first_of(pattern, symbols) != pattern.end();
}

void trailing_wildcard(const Call& c) {
    c.require(!has_any(c.pattern, "[\\"));
    const auto any = [&](std::size_t j) { return c.pattern[j] == '*' || c.pattern[j] == '?'; };
    std::size_t length = c.m;
    while (c.slip && length > 1 && any(length - 1)) --length;
    for (std::size_t start = 0; start + length <= c.n; ++start) {
        std::size_t j = 0;
        while (j < length && (any(j) || c.pattern[j] == c.text[start + j])) ++j;
        if (j == length) c.put({start});
    }
}

void dot_stops_at_line_ends(const Call& c) {
    c.require(c.query.prosite == 0 && !has_any(c.pattern, "[\\|()*+?{^$"));
    const auto fits = [&](Byte wanted, Byte symbol) {
        return wanted == '.' ? !c.slip || symbol != '\n' : wanted == symbol;
    };
    for (std::size_t end = c.m; end <= c.n; ++end) {
        if (std::ranges::equal(c.pattern, c.text.subspan(end - c.m, c.m), fits)) c.put({end});
    }
}

/// Two columns that swap, so a cell below the band still holds a value from two columns ago.
void stale_cell(const Call& c) {
    c.require(c.query.k < c.m);
    const std::size_t k = c.query.k;
    std::vector<std::size_t> old(c.m + 2);
    std::iota(old.begin(), old.end(), 0);
    std::vector<std::size_t> now = old;
    for (std::size_t i = 0, last = k; i < c.n; ++i, std::swap(old, now)) {
        last = std::min(last + 1, c.m);
        for (std::size_t j = 1; j <= last; ++j) {
            const std::size_t cost = c.pattern[j - 1] == c.text[i] ? 0 : 1;
            now[j] = std::min({old[j - 1] + cost, old[j] + 1, now[j - 1] + 1});
        }
        if (!c.slip) now[last + 1] = k + 1;
        if (last == c.m && now[last] <= k) c.put({i + 1, now[last]});
        while (now[last] > k || last == c.m) --last;
    }
}

/// Calls `last_row(end, distance, start)` for each column of the semi-global table.
template <class Score>
void semi_global(const Call& c, const auto& last_row) {
    using Cell = std::pair<Score, std::size_t>;
    std::vector<Cell> column(c.m + 1);
    for (std::size_t j = 0; j <= c.m; ++j) column[j] = {j, 0};
    for (std::size_t i = 0; i < c.n; ++i) {
        Cell diagonal = std::exchange(column[0], {0, i + 1});
        for (std::size_t j = 1; j <= c.m; ++j) {
            diagonal.first += c.pattern[j - 1] == c.text[i] ? 0 : 1;
            const Cell least = std::min({diagonal, Cell(column[j].first + 1, column[j].second),
                                         Cell(column[j - 1].first + 1, column[j - 1].second)});
            diagonal = std::exchange(column[j], least);
        }
        last_row(i + 1, column[c.m].first, column[c.m].second);
    }
}

void score_of_8_bits(const Call& c) {
    const auto report = [&](std::size_t end, std::size_t distance, std::size_t /*start*/) {
        if (distance <= c.query.k) c.put({end, distance});
    };
    c.slip ? semi_global<std::uint8_t>(c, report) : semi_global<std::size_t>(c, report);
}

void start_from_the_length(const Call& c) {
    c.require(c.query.unit_costs != 0);
    std::array<std::size_t, 3> best{SIZE_MAX};
    semi_global<std::size_t>(c, [&](std::size_t end, std::size_t distance, std::size_t start) {
        best = std::min(best, {distance, end, c.slip ? end - std::min(end, c.m) : start});
    });
    c.put({best[2], best[1], best[0]});
}

/// Myers' algorithm, whose top bit is made from an int.
void top_bit_from_an_int(const Call& c) {
    c.require(c.m <= 64);
    std::array<std::uint64_t, 256> masks{};
    for (std::size_t j = 0; j < c.m; ++j) masks[c.pattern[j]] |= std::uint64_t{1} << j;
    const std::uint64_t top = std::uint64_t{1} << (c.m - 1) % (c.slip ? 32 : 64);
    std::uint64_t up = ~std::uint64_t{0};
    std::uint64_t down = 0;
    for (std::size_t i = 0, score = c.m; i < c.n; ++i) {
        const std::uint64_t same = masks[c.text[i]] | down;
        const std::uint64_t level = (((same & up) + up) ^ up) | same;
        const std::uint64_t rises = down | ~(level | up);
        const std::uint64_t falls = up & level;
        score += ((rises & top) != 0 ? 1 : 0) - ((falls & top) != 0 ? 1 : 0);
        down = rises << 1 & level;
        up = falls << 1 | ~(rises << 1 | level);
        if (score <= c.query.k) c.put({i + 1, score});
    }
}

}  // namespace

std::vector<Specimen> pattern_searches() {
    return {specimen<lost_output_link>("multi", "lost-output-link"),
            specimen<lost_duplicate>("multi", "lost-duplicate"),
            specimen<index_of_8_bits>("multi", "index-of-8-bits"),
            specimen<trailing_wildcard>("wildcard", "trailing-wildcard"),
            specimen<dot_stops_at_line_ends>("regex", "dot-stops-at-line-ends"),
            specimen<stale_cell>("approximate", "stale-cell"),
            specimen<score_of_8_bits>("approximate", "score-of-8-bits"),
            specimen<top_bit_from_an_int>("approximate", "top-bit-from-an-int"),
            specimen<start_from_the_length>("best-match", "start-from-the-length")};
}

}  // namespace specimens
