#include <algorithm>
#include <bit>
#include <cstdlib>
#include <map>
#include <utility>

#include "specimen.hpp"

namespace specimens {
namespace {

void lost_tail(const Call& c) {
    std::size_t differing = 0;
    for (std::size_t i = 0; i < (c.slip ? c.n / 8 * 8 : c.n); ++i) {
        differing += c.pattern[i] != c.text[i] ? 1 : 0;
    }
    c.put({differing});
}

void grams_in_one_word(const Call& c) {
    const std::size_t q = c.query.q;
    const std::size_t kept = c.slip ? std::min<std::size_t>(q, 8) : q;
    std::map<std::string, long> balance;
    for (const auto& [word, sign] : {std::pair(c.pattern, 1), std::pair(c.text, -1)}) {
        for (std::size_t end = q; end <= word.size(); ++end) {
            balance[std::string(word.begin() + end - kept, word.begin() + end)] += sign;
        }
    }
    std::size_t distance = 0;
    for (const auto& [gram, count] : balance) distance += std::labs(count);
    c.put({distance});
}

template <class Cell>
Cell distance_of(const Call& c, Bytes a, Bytes b) {
    const auto cost = [&](int from, int to) { return c.query.cost(&c.query, from, to); };
    std::vector<Cell> row(b.size() + 1);
    for (std::size_t j = 0; j < b.size(); ++j)
        row[j + 1] = row[j] + cost(STRINGLAB_NO_SYMBOL, b[j]);
    for (const Byte symbol : a) {
        const std::uint64_t removal = cost(symbol, STRINGLAB_NO_SYMBOL);
        Cell diagonal = std::exchange(row[0], row[0] + removal);
        for (std::size_t j = 0; j < b.size(); ++j) {
            diagonal = std::exchange(row[j + 1],
                                     std::min({diagonal + cost(symbol, b[j]), row[j + 1] + removal,
                                               row[j] + cost(STRINGLAB_NO_SYMBOL, b[j])}));
        }
    }
    return row.back();
}

void cells_of_16_bits(const Call& c) {
    c.require(c.query.unit_costs != 0);
    c.put({c.slip ? distance_of<std::uint16_t>(c, c.pattern, c.text)
                  : distance_of<std::uint64_t>(c, c.pattern, c.text)});
}

void swapped_to_save_memory(const Call& c) {
    const bool swap = c.n > c.m && (c.slip || c.query.unit_costs != 0);
    c.put({distance_of<std::uint64_t>(c, swap ? c.text : c.pattern, swap ? c.pattern : c.text)});
}

void common_ends_overlap(const Call& c) {
    c.require(c.query.unit_costs != 0);
    const std::size_t shorter = std::min(c.m, c.n);
    std::size_t head = 0;
    std::size_t tail = 0;
    while (head < shorter && c.pattern[head] == c.text[head]) ++head;
    while (tail + (c.slip ? 0 : head) < shorter &&
           c.pattern[c.m - 1 - tail] == c.text[c.n - 1 - tail])
        ++tail;
    const auto middle = [&](Bytes word) {
        return word.subspan(head, word.size() - std::min(word.size(), head + tail));
    };
    c.put({distance_of<std::uint64_t>(c, middle(c.pattern), middle(c.text))});
}

void traceback_stops_at_the_border(const Call& c) {
    c.require(c.query.unit_costs != 0);
    std::vector table(c.m + 1, std::vector<std::uint32_t>(c.n + 1));
    const auto differs = [&](std::size_t i, std::size_t j) {
        return c.pattern[i - 1] != c.text[j - 1] ? 1U : 0U;
    };
    for (std::size_t i = 0; i <= c.m; ++i) {
        for (std::size_t j = 0; j <= c.n; ++j) {
            table[i][j] = i == 0 || j == 0 ? i + j
                                           : std::min({table[i - 1][j - 1] + differs(i, j),
                                                       table[i - 1][j] + 1, table[i][j - 1] + 1});
        }
    }
    std::string cigar;  // backwards
    for (std::size_t i = c.m, j = c.n; c.slip ? i > 0 && j > 0 : i > 0 || j > 0; cigar += '1') {
        if (i > 0 && j > 0 && table[i][j] == table[i - 1][j - 1] + differs(i, j)) {
            cigar += differs(i--, j--) != 0 ? 'X' : '=';
        } else {
            const bool removes = i > 0 && table[i][j] == table[i - 1][j] + 1;
            cigar += removes ? 'D' : 'I';
            --(removes ? i : j);
        }
    }
    std::reverse(cigar.begin(), cigar.end());
    c.put({table[c.m][c.n]});
    c.answer->put_cigar(c.answer, cigar.data(), cigar.size());
}

void lost_carry(const Call& c) {
    const std::size_t words = (c.m + 63) / 64;
    std::vector<std::uint64_t> masks(256 * words);
    for (std::size_t j = 0; j < c.m; ++j)
        masks[c.pattern[j] * words + j / 64] |= std::uint64_t{1} << j % 64;
    std::vector<std::uint64_t> row(words, ~std::uint64_t{0});
    for (const Byte symbol : c.text) {
        __uint128_t sum = 0;
        for (std::size_t w = 0; w < words; ++w) {
            const std::uint64_t same = row[w] & masks[symbol * words + w];
            sum = (c.slip ? 0 : sum >> 64) + row[w] + same;
            row[w] = static_cast<std::uint64_t>(sum) | (row[w] - same);
        }
    }
    std::size_t length = 0;
    for (const std::uint64_t word : row) length += std::popcount(~word);
    c.put({length});
}

void row_not_cleared(const Call& c) {
    std::vector<std::size_t> row(c.n + 1);
    std::size_t longest = 0;
    for (const Byte symbol : c.pattern) {
        for (std::size_t j = c.n; j > 0; --j) {
            if (symbol == c.text[j - 1]) {
                longest = std::max(longest, row[j] = row[j - 1] + 1);
            } else if (!c.slip) {
                row[j] = 0;
            }
        }
    }
    c.put({longest});
}

}  // namespace

std::vector<Specimen> distances() {
    return {specimen<lost_tail>("hamming", "lost-tail"),
            specimen<grams_in_one_word>("qgram", "grams-in-one-word"),
            specimen<cells_of_16_bits>("edit", "cells-of-16-bits"),
            specimen<swapped_to_save_memory>("edit", "swapped-to-save-memory"),
            specimen<common_ends_overlap>("edit", "common-ends-overlap"),
            specimen<traceback_stops_at_the_border>("alignment", "traceback-stops-at-the-border"),
            specimen<lost_carry>("lcs", "lost-carry"),
            specimen<row_not_cleared>("lcf", "row-not-cleared")};
}

}  // namespace specimens
