#include "harness/verify/symbols.hpp"

#include <fmt/format.h>

#include <charconv>
#include <numeric>
#include <stdexcept>

#include "generators/words.hpp"

namespace stringlab::verify {
namespace {

/// A shorter run of neighbouring bytes is written out, so that ABC does not become A-C.
constexpr std::size_t shortest_written_range = 4;
constexpr std::size_t escape_length = 4;  // of \xe4
constexpr Byte last_ascii = 127;

/// Takes one symbol, plain or escaped, off the front of `rest`.
Byte take_symbol(std::string_view& rest) {
    const auto first = static_cast<Byte>(rest.front());
    if (first > last_ascii) {
        throw std::invalid_argument("symbols are bytes; write one over 127 as in \\xe4");
    }
    if (first != '\\') {
        rest.remove_prefix(1);
        return first;
    }
    if (rest.size() >= escape_length && rest[1] == 'x') {
        Byte symbol = 0;
        const char* end = rest.data() + escape_length;
        if (std::from_chars(rest.data() + 2, end, symbol, 16).ptr == end) {
            rest.remove_prefix(escape_length);
            return symbol;
        }
    }
    throw std::invalid_argument("a backslash needs an x and two hexadecimal digits, as in \\x2c");
}

std::string symbol_text(std::size_t symbol) {
    constexpr std::string_view special = ",-\\'\"";
    const auto character = static_cast<char>(symbol);
    const bool visible = symbol > ' ' && symbol < last_ascii;
    if (visible && special.find(character) == std::string_view::npos) return {character};
    return fmt::format("\\x{:02x}", symbol);
}

}  // namespace

Symbols parse_symbols(std::string_view list) {
    if (list.empty()) throw std::invalid_argument("it names no symbol");
    Symbols symbols;
    while (!list.empty()) {
        const Byte first = take_symbol(list);
        Byte last = first;
        if (list.size() > 1 && list.front() == '-') {
            list.remove_prefix(1);
            last = take_symbol(list);
        }
        if (last < first) {
            throw std::invalid_argument(fmt::format("the range {}-{} runs backwards",
                                                    symbol_text(first), symbol_text(last)));
        }
        for (std::size_t symbol = first; symbol <= last; ++symbol) symbols.set(symbol);
    }
    return symbols;
}

std::string symbols_text(const Symbols& symbols) {
    std::string text;
    for (std::size_t first = 0; first < byte_values; ++first) {
        if (!symbols[first]) continue;
        std::size_t end = first;
        while (end < byte_values && symbols[end]) ++end;
        text += symbol_text(first);
        if (end - first >= shortest_written_range) {
            text += "-" + symbol_text(end - 1);
            first = end;
        }
    }
    return text;
}

const Symbols& letters() {
    static const Symbols all = parse_symbols("A-Za-z");
    return all;
}

std::string plainest_first(const Symbols& symbols) {
    static const std::string all = generators::alphabet(byte_values);
    std::string members = all;
    std::erase_if(members, [&](Byte symbol) { return !symbols[symbol]; });
    return members;
}

Symbols symbols_of(const Problem& problem, const Trial& trial) {
    Symbols symbols;
    const auto add = [&](const std::string& word) {
        for (const Byte symbol : as_bytes(word)) symbols[symbol] = true;
    };
    add(trial.input.text);
    for (const std::string& text : trial.earlier) add(text);
    if (problem.spell != nullptr) return symbols;
    for (const std::string& pattern : trial.input.patterns) add(pattern);
    return symbols;
}

Renaming identity_renaming() {
    Renaming names{};
    std::iota(names.begin(), names.end(), 0);
    return names;
}

Trial renamed(Trial trial, const Renaming& names) {
    const auto rename = [&](std::string& word) {
        for (char& symbol : word) symbol = static_cast<char>(names[static_cast<Byte>(symbol)]);
    };
    rename(trial.input.text);
    for (std::string& text : trial.earlier) rename(text);
    for (std::string& pattern : trial.input.patterns) rename(pattern);
    return trial;
}

Renaming renaming_into(const Symbols& allowed, const Symbols& used, Dice& dice) {
    Renaming names = identity_renaming();
    std::string unused = plainest_first(allowed & ~used);
    for (const Byte symbol : plainest_first(used & ~allowed)) {
        if (unused.empty()) unused = plainest_first(allowed);
        const std::size_t chosen = dice.below(unused.size());
        names[symbol] = unused[chosen];
        unused.erase(chosen, 1);
    }
    return names;
}

}  // namespace stringlab::verify
