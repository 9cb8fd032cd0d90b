#include "tools/distance/numbering.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "algorithms/core/suggest.hpp"
#include "algorithms/parts/costs/rules.hpp"
#include "files/unicode.hpp"

namespace stringlab::tools {
namespace {

/// The characters that prices name, each once.
std::u32string priced_characters(const Comparison& comparison) {
    std::u32string priced;
    for (const CharacterPrice& price : comparison.exceptions) priced += price.from + price.to;
    std::ranges::sort(priced);
    priced.erase(std::unique(priced.begin(), priced.end()), priced.end());
    if (priced.size() <= Numbering::most_priced) return priced;
    throw std::invalid_argument(fmt::format("costs: {} characters are named; name at most {}",
                                            priced.size(), Numbering::most_priced));
}

Costs costs_with(const Comparison& comparison, auto&& byte_of) {
    const auto symbol = [&](const std::u32string& text) {
        return text.empty() ? std::nullopt : std::optional(static_cast<Byte>(byte_of(text[0])));
    };
    Costs costs = comparison.costs;
    for (const auto& [from, to, cost] : comparison.exceptions) {
        costs.exceptions.push_back({symbol(from), symbol(to), cost});
    }
    return costs;
}

/// The rules name a symbol beyond ASCII as "byte N". Here each such byte is lent to a character,
/// and a message gets the character back.
void check_prices(const Comparison& comparison, const std::u32string& priced) {
    const std::u32string lent(std::ranges::lower_bound(priced, U'\x80'), priced.end());
    const auto byte_of = [&](char32_t character) -> std::size_t {
        if (lent.size() > 0x80) return priced.find(character);
        return character < 0x80 ? character : 0x80 + lent.find(character);
    };
    try {
        check_costs(costs_with(comparison, byte_of));
    } catch (const std::invalid_argument& fault) {
        std::string message = fault.what();
        for (const char32_t character : lent) {
            const std::string byte = fmt::format("byte {} ", byte_of(character));
            std::string utf8;
            files::append_utf8(character, utf8);
            for (std::size_t at = 0; (at = message.find(byte, at)) != std::string::npos;) {
                message.replace(at, byte.size() - 1, in_quotes(utf8));
            }
        }
        throw std::invalid_argument(message);
    }
}

}  // namespace

Numbering::Numbering(const Comparison& comparison) : a_(comparison.a), b_(comparison.b) {
    const std::u32string priced = priced_characters(comparison);
    check_prices(comparison, priced);
    costs_ = costs_with(comparison, [&](char32_t character) { return priced.find(character); });

    char32_t highest = priced.empty() ? 0 : priced.back();
    for (const auto* text : {&a_, &b_}) {
        for (const char32_t character : *text) highest = std::max(highest, character);
    }
    constexpr Byte in_a = 1;
    constexpr Byte in_b = 2;
    std::vector<Byte> where(highest + 1);
    for (const char32_t character : a_) where[character] |= in_a;
    for (const char32_t character : b_) where[character] |= in_b;

    std::vector<char32_t> number(highest + 1);
    for (const char32_t character : priced) {
        number[character] = symbols_++;
        where[character] = 0;
    }
    std::array<std::optional<char32_t>, 3> unmatched;
    for (char32_t character = 0; character <= highest; ++character) {
        if (where[character] == 0) continue;
        if (where[character] == (in_a | in_b)) {
            number[character] = symbols_++;
            continue;
        }
        std::optional<char32_t>& shared = unmatched[where[character]];
        if (!shared) shared = symbols_++;
        number[character] = *shared;
    }
    for (auto* text : {&a_, &b_}) {
        for (char32_t& character : *text) character = number[character];
    }
}

std::optional<Case> Numbering::as_case() const {
    if (symbols_ > byte_values) return std::nullopt;
    return Case{{std::string(a_.begin(), a_.end())}, {b_.begin(), b_.end()}, {.costs = costs_}};
}

}  // namespace stringlab::tools
