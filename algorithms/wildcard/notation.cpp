#include "algorithms/wildcard/notation.hpp"

#include <stdexcept>

namespace stringlab::wildcard {
namespace {

class Parser {
public:
    explicit Parser(Bytes pattern) : pattern_(as_chars(pattern)) {}

    Positions positions() {
        Positions positions;
        while (at_ < pattern_.size()) {
            if (take('*') || take('?')) {
                positions.push_back(SymbolSet().set());
            } else if (take('[')) {
                positions.push_back(rest_of_class());
            } else {
                positions.push_back(SymbolSet().set(symbol()));
            }
        }
        return positions;
    }

private:
    [[noreturn]] static void refuse(std::size_t at, const std::string& cause) {
        throw std::invalid_argument("column " + std::to_string(at + 1) +
                                    " of the pattern: " + cause);
    }

    std::string_view rest() const { return pattern_.substr(at_); }

    bool take(char expected) {
        if (!rest().starts_with(expected)) return false;
        ++at_;
        return true;
    }

    Byte symbol() {
        if (take('\\') && rest().empty()) {
            refuse(at_ - 1, R"(nothing follows the backslash; write \\ for the symbol itself)");
        }
        return static_cast<Byte>(pattern_[at_++]);
    }

    /// Read symbol by symbol, `[[:digit:]]` would silently mean something else.
    void refuse_named_class() const {
        if (!rest().starts_with("[:")) return;
        const std::size_t end = rest().find_first_not_of("abcdefghijklmnopqrstuvwxyz", 2);
        if (end == std::string_view::npos || end == 2 || !rest().substr(end).starts_with(":]")) {
            return;
        }
        refuse(at_, "there are no named classes; list the symbols, as in [0-9]");
    }

    SymbolSet rest_of_class() {
        const std::size_t opening = at_ - 1;
        const bool negated = take('^');
        SymbolSet members;
        do {
            if (rest().empty()) {
                refuse(opening, R"(this class is never closed; add ], or write \[ for the symbol)");
            }
            refuse_named_class();
            const std::size_t begin = at_;
            const Byte low = symbol();
            const bool range = rest().size() > 1 && rest()[1] != ']' && take('-');
            const Byte high = range ? symbol() : low;
            if (high < low) refuse(begin, "this range runs backwards; put its lower end first");
            for (std::size_t member = low; member <= high; ++member) members.set(member);
        } while (!take(']'));
        return negated ? ~members : members;
    }

    std::string_view pattern_;
    std::size_t at_ = 0;
};

void write_symbol(std::size_t symbol, std::string_view special, std::string& pattern) {
    if (special.find(static_cast<char>(symbol)) != std::string_view::npos) pattern += '\\';
    pattern += static_cast<char>(symbol);
}

void write_class(const SymbolSet& symbols, std::string& pattern) {
    constexpr std::string_view special = R"([]^-\)";
    const bool negated = symbols.none() || symbols.count() > byte_values / 2;
    const SymbolSet listed = negated ? ~symbols : symbols;
    pattern += negated ? "[^" : "[";
    for (std::size_t low = 0; low < byte_values; ++low) {
        if (!listed[low]) continue;
        write_symbol(low, special, pattern);
        std::size_t high = low;
        while (high + 1 < byte_values && listed[high + 1]) ++high;
        if (high < low + 2) continue;
        pattern += '-';
        write_symbol(high, special, pattern);
        low = high;
    }
    pattern += ']';
}

}  // namespace

Positions parse(Bytes pattern) {
    if (pattern.size() > longest_pattern) {
        throw std::invalid_argument("the pattern has " + std::to_string(pattern.size()) +
                                    " bytes, and the limit is " + std::to_string(longest_pattern) +
                                    "; search for a part of it");
    }
    return Parser(pattern).positions();
}

std::string write(const Positions& positions) {
    std::string pattern;
    for (const SymbolSet& symbols : positions) {
        if (symbols.all()) {
            pattern += '*';
        } else if (const std::optional<Byte> symbol = only_symbol(symbols)) {
            write_symbol(*symbol, R"(*?[\)", pattern);
        } else {
            write_class(symbols, pattern);
        }
    }
    return pattern;
}

std::optional<Byte> only_symbol(const SymbolSet& symbols) {
    if (symbols.count() != 1) return std::nullopt;
    Byte symbol = 0;
    while (!symbols[symbol]) ++symbol;
    return symbol;
}

}  // namespace stringlab::wildcard
