#include "harness/verify/assumptions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <optional>
#include <stdexcept>

#include "algorithms/core/suggest.hpp"

namespace stringlab::verify {
namespace {

/// The names that an assumption may have on its left side.
struct Vocabulary {
    std::vector<std::string_view> sizes;
    std::vector<std::string_view> parameters;
};

Vocabulary vocabulary_of(const Catalog& catalog) {
    Vocabulary words{.sizes = {string_sizes.begin(), string_sizes.end()}};
    for (const Problem* problem : catalog.problems()) {
        for (const std::string_view name : numeric_parameters(*problem))
            words.sizes.push_back(name);
        for (const std::string_view name : other_parameters(*problem))
            words.parameters.push_back(name);
    }
    return words;
}

std::optional<std::size_t> whole_number(std::string_view text) {
    std::uint32_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
    return value;
}

/// The corner that an assumption like `m<=32` or `k>0` rules out.
std::optional<Corner> ruled_out_by_limit(std::string_view item, const Vocabulary& words) {
    const std::size_t sign = item.find_first_of("<>");
    if (sign == std::string_view::npos) return std::nullopt;
    const std::string_view size = item.substr(0, sign);
    const bool or_equal = item.substr(sign + 1).starts_with('=');
    const std::optional<std::size_t> value = whole_number(item.substr(sign + (or_equal ? 2 : 1)));
    if (!value || std::ranges::count(words.sizes, size) == 0) return std::nullopt;
    if (item[sign] == '>') return Corner::below(size, or_equal ? *value : *value + 1);
    if (or_equal) return Corner::above(size, *value);
    if (*value == 0) return std::nullopt;
    return Corner::above(size, *value - 1);
}

/// The corner that one assumption rules out. It has no blanks, and only ASCII signs.
std::optional<Corner> ruled_out_by(std::string_view item, const Vocabulary& words) {
    if (item == "m<=n" || item == "n>=m") return {{Corner::Kind::m_above_n}};
    if (item == "no-nul") return {{Corner::Kind::nul}};
    if (item == "ascii") return {{Corner::Kind::high_bytes}};
    if (constexpr std::string_view head = "no-byte="; item.starts_with(head)) {
        const std::optional<std::size_t> byte = whole_number(item.substr(head.size()));
        if (!byte || *byte >= byte_values) return std::nullopt;
        return {{Corner::Kind::byte, *byte}};
    }
    for (const std::string_view name : words.parameters) {
        if (item == std::string(name) + "=default")
            return {{.kind = Corner::Kind::not_default, .what = std::string(name)}};
    }
    return ruled_out_by_limit(item, words);
}

std::string without_blanks_and_fine_signs(std::string_view written) {
    std::string item(written);
    std::erase(item, ' ');
    for (const auto& [sign, plain] : {std::pair{"≤", "<="}, {"≥", ">="}}) {
        for (std::size_t at = item.find(sign); at != std::string::npos; at = item.find(sign)) {
            item.replace(at, std::string_view(sign).size(), plain);
        }
    }
    return item;
}

/// `2<=m<=32` is the two assumptions `m>=2` and `m<=32`. Any other item is one.
std::vector<std::string> simple_items(const std::string& item) {
    const std::size_t digits = item.find_first_not_of("0123456789");
    if (digits == 0 || digits == std::string::npos || item.compare(digits, 2, "<=") != 0)
        return {item};
    const std::string rest = item.substr(digits + 2);
    const std::string size = rest.substr(0, rest.find('<'));
    const std::string lower = size + ">=" + item.substr(0, digits);
    if (rest == size) return {lower};
    return {lower, rest};
}

void assume(std::string_view written, const Vocabulary& words, Range& range) {
    written.remove_prefix(std::min(written.find_first_not_of(' '), written.size()));
    if (constexpr std::string_view head = "alphabet="; written.starts_with(head)) {
        try {
            return range.exclude(Corner::outside(parse_symbols(written.substr(head.size()))));
        } catch (const std::invalid_argument& cause) {
            throw std::invalid_argument("cannot assume " + in_quotes(written) + ": " +
                                        cause.what());
        }
    }
    for (const std::string& item : simple_items(without_blanks_and_fine_signs(written))) {
        const std::optional<Corner> corner = ruled_out_by(item, words);
        if (!corner) {
            throw std::invalid_argument("cannot assume " + in_quotes(written) +
                                        "; join with commas any of m<=n, m>=2, m<=32, n>=1, "
                                        "n<=255, z<=8, no-nul, ascii, no-byte=36, alphabet=a-z");
        }
        range.exclude(*corner);
    }
}

std::string assumption_against(const Corner& corner) {
    switch (corner.kind) {
        case Corner::Kind::nul:
            return "no-nul";
        case Corner::Kind::high_bytes:
            return "ascii";
        case Corner::Kind::byte:
            return fmt::format("no-byte={}", corner.value);
        case Corner::Kind::foreign_symbols:
            return "alphabet=" + symbols_text(corner.alphabet);
        case Corner::Kind::m_above_n:
            return "m<=n";
        case Corner::Kind::below:
            return fmt::format("{}>={}", corner.what, corner.value);
        case Corner::Kind::above:
            return fmt::format("{}<={}", corner.what, corner.value);
        default:
            return corner.what + "=default";
    }
}

/// As in "2 ≤ m ≤ 32 and m ≤ n".
std::string sizes_text(const Range& range) {
    std::vector<std::string> limits;
    for (const Corner& corner : range.corners()) {
        const std::optional<std::size_t> least = range.least(corner.what);
        if (corner.kind == Corner::Kind::below && !range.most(corner.what)) {
            limits.push_back(fmt::format("{} ≥ {}", corner.what, corner.value));
        } else if (corner.kind == Corner::Kind::above && least) {
            limits.push_back(fmt::format("{} ≤ {} ≤ {}", *least, corner.what, corner.value));
        } else if (corner.kind == Corner::Kind::above) {
            limits.push_back(fmt::format("{} ≤ {}", corner.what, corner.value));
        } else if (corner.kind == Corner::Kind::not_default) {
            limits.push_back("the default " + corner.what);
        }
    }
    if (range.excludes(Corner::Kind::m_above_n)) limits.emplace_back("m ≤ n");
    return fmt::format("{}", fmt::join(limits, " and "));
}

}  // namespace

Range parse_assumptions(std::string_view list, const Catalog& catalog) {
    const Vocabulary words = vocabulary_of(catalog);
    Range range;
    for (std::size_t start = 0; start <= list.size();) {
        const std::string_view item = list.substr(start, list.find(',', start) - start);
        assume(item, words, range);
        start += item.size() + 1;
    }
    if (range.is_empty()) throw std::invalid_argument("no input meets all assumptions; drop one");
    return range;
}

std::string assumptions_of(const Range& range) {
    std::vector<std::string> items;
    items.reserve(range.corners().size());
    for (const Corner& corner : range.corners()) items.push_back(assumption_against(corner));
    return fmt::format("{}", fmt::join(items, ","));
}

std::string description_of(const Range& range) {
    std::string text = sizes_text(range);
    std::vector<std::string> absent;
    for (const Corner& corner : range.corners()) {
        if (corner.kind == Corner::Kind::foreign_symbols) {
            return text + (text.empty() ? "the alphabet " : ", over the alphabet ") +
                   symbols_text(corner.alphabet);
        }
        if (corner.symbols().any()) absent.push_back(corner.name());
    }
    if (absent.empty()) return text;
    return fmt::format("{} without {}", text.empty() ? "input" : text + ",",
                       fmt::join(absent, " or "));
}

}  // namespace stringlab::verify
