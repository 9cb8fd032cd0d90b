#include "tools/distance/wide.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <functional>
#include <numeric>
#include <unordered_map>

#include "algorithms/parts/bit_parallel/myers_block.hpp"
#include "algorithms/parts/costs/cost_table.hpp"

namespace stringlab::tools::wide {
namespace {

using Text = std::u32string_view;

/// Calls `use(rows)` for each strip of up to 64 rows of a table, with `equal[symbol]` marking the
/// rows of that symbol. Going strip by strip needs one word for each symbol, not one column.
void for_each_strip(Text a, std::vector<Word>& equal, auto&& use) {
    for (std::size_t top = 0; top < a.size(); top += word_bits) {
        const Text strip = a.substr(top, word_bits);
        for (std::size_t row = 0; row < strip.size(); ++row) equal[strip[row]] |= bit_in_word(row);
        use(strip.size());
        for (const char32_t symbol : strip) equal[symbol] = 0;
    }
}

/// Edit distances and alignments by Hirschberg's (1975) halving.
class Editor {
public:
    explicit Editor(const Numbering& strings)
        : unit_(strings.costs().unit()), prices_(strings.costs()), equal_(strings.symbols()) {}

    /// The distance from a to each prefix of b.
    std::vector<Cost> last_row(Text a, Text b) { return unit_ ? by_bits(a, b) : by_cells(a, b); }

    /// Appends the moves and returns their cost.
    Cost align(Text a, Text b, std::string& moves) {
        if (a.size() <= 1 || b.empty()) return align_short(a, b, moves);
        const std::size_t half = a.size() / 2;
        const std::size_t column = crossing(a.substr(0, half), a.substr(half), b);
        const Cost first = align(a.substr(0, half), b.substr(0, column), moves);
        return first + align(a.substr(half), b.substr(column), moves);
    }

private:
    /// Symbols from `most_priced` on have the ordinary prices.
    static Byte priced(char32_t symbol, std::size_t stand_in = 0) {
        return symbol < Numbering::most_priced ? symbol : Numbering::most_priced + stand_in;
    }
    Cost insert(char32_t y) const { return prices_.insert(priced(y)); }
    Cost remove(char32_t x) const { return prices_.remove(priced(x)); }
    Cost replace(char32_t x, char32_t y) const {
        return x == y ? 0 : prices_.replace(priced(x), priced(y, 1));
    }

    std::vector<Cost> by_bits(Text a, Text b) {
        std::vector<int> across(b.size(), 1);
        for_each_strip(a, equal_, [&](std::size_t rows) {
            MyersBlock block;
            for (std::size_t j = 0; j < b.size(); ++j) {
                across[j] = block.advance(equal_[b[j]], across[j], bit_in_word(rows - 1));
            }
        });
        std::vector<Cost> row(b.size() + 1, a.size());
        for (std::size_t j = 0; j < b.size(); ++j) row[j + 1] = row[j] + across[j];
        return row;
    }

    std::vector<Cost> by_cells(Text a, Text b) const {
        std::vector<Cost> row(b.size() + 1);
        for (std::size_t j = 0; j < b.size(); ++j) row[j + 1] = row[j] + insert(b[j]);
        for (const char32_t x : a) {
            Cost diagonal = row[0];
            row[0] += remove(x);
            for (std::size_t j = 0; j < b.size(); ++j) {
                const Cost replaced = diagonal + replace(x, b[j]);
                diagonal = row[j + 1];
                row[j + 1] = std::min({replaced, diagonal + remove(x), row[j] + insert(b[j])});
            }
        }
        return row;
    }

    /// The length of a prefix of b that an optimal alignment gives to `upper`.
    std::size_t crossing(Text upper, Text lower, Text b) {
        std::vector<Cost> sums = last_row(upper, b);
        const std::vector<Cost> rest = last_row(std::u32string(lower.rbegin(), lower.rend()),
                                                std::u32string(b.rbegin(), b.rend()));
        for (std::size_t j = 0; j <= b.size(); ++j) sums[j] += rest[b.size() - j];
        return std::ranges::min_element(sums) - sums.begin();
    }

    /// With the triangle inequality, a lone symbol does best opposite some symbol of b.
    Cost align_short(Text a, Text b, std::string& moves) const {
        Cost cost = 0;
        for (const char32_t y : b) cost += insert(y);
        if (a.empty() || b.empty()) {
            for (const char32_t x : a) cost += remove(x);
            moves.append(a.size(), 'D').append(b.size(), 'I');
            return cost;
        }
        const auto total = [&](char32_t y) { return cost - insert(y) + replace(a[0], y); };
        const std::size_t at = std::ranges::min_element(b, {}, total) - b.begin();
        moves.append(at, 'I').append(1, a[0] == b[at] ? '=' : 'X').append(b.size() - at - 1, 'I');
        return total(b[at]);
    }

    bool unit_;
    CostTable prices_;
    std::vector<Word> equal_;
};

/// Crochemore, Iliopoulos, Pinzon and Reid (2001): a column's zero bits are where it rises.
std::uint64_t longest_common_subsequence(Text a, Text b, std::size_t symbols) {
    std::vector<Word> equal(symbols);
    std::vector<Byte> carries(b.size());
    std::uint64_t length = 0;
    for_each_strip(a, equal, [&](std::size_t /*rows*/) {
        Word flat = ~Word{0};
        for (std::size_t j = 0; j < b.size(); ++j) {
            const Word partial = flat + (flat & equal[b[j]]);
            const Word sum = partial + carries[j];
            carries[j] = partial < flat || sum < partial ? 1 : 0;
            flat = sum | (flat & ~equal[b[j]]);
        }
        length += std::popcount(~flat);
    });
    return length;
}

std::uint64_t qgram_distance(Text a, Text b, std::size_t q) {
    std::unordered_map<Text, std::int64_t> surplus;
    for (std::size_t at = 0; at + q <= a.size(); ++at) ++surplus[a.substr(at, q)];
    for (std::size_t at = 0; at + q <= b.size(); ++at) --surplus[b.substr(at, q)];
    std::uint64_t distance = 0;
    for (const auto& [gram, count] : surplus) distance += std::abs(count);
    return distance;
}

}  // namespace

std::uint64_t measure(const Numbering& strings, Measure measure, std::size_t q) {
    const Text a = strings.a();
    const Text b = strings.b();
    if (measure == Measure::edit) return Editor(strings).last_row(a, b).back();
    if (measure == Measure::lcs) return longest_common_subsequence(a, b, strings.symbols());
    if (measure == Measure::qgram) return qgram_distance(a, b, q);
    return std::transform_reduce(a.begin(), a.end(), b.begin(), std::uint64_t{0}, std::plus(),
                                 std::not_equal_to());
}

/// Each symbol is spelt as its three digits, twice, and each of the six places has bytes of its
/// own. A common factor then has six bytes a symbol, and at most two more at each end.
std::uint64_t longest_common_factor(const Numbering& strings, const Choice& choice) {
    constexpr std::size_t places = 6;
    constexpr std::size_t base = byte_values / places;
    if (strings.symbols() > base * base * base) {
        throw std::invalid_argument("the strings share over 74,000 characters; use --bytes");
    }
    const auto spelt = [](Text text) {
        std::string bytes;
        for (const char32_t symbol : text) {
            const std::array digits{symbol % base, symbol / base % base, symbol / base / base};
            for (std::size_t place = 0; place < places; ++place) {
                bytes += static_cast<char>(place * base + digits[place % 3]);
            }
        }
        return bytes;
    };
    const Case input{{spelt(strings.a())}, spelt(strings.b())};
    return choice.with_fastest("lcf", [&](const Algorithm& algorithm) {
        return solve(algorithm, input).numbers.front() / places;
    });
}

Compared alignment(const Numbering& strings) {
    Compared result;
    result.value = Editor(strings).align(strings.a(), strings.b(), result.moves);
    return result;
}

}  // namespace stringlab::tools::wide
