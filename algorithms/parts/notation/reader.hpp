#pragma once

#include <bitset>
#include <string>
#include <string_view>

#include "algorithms/core/bytes.hpp"

namespace stringlab::notation {

using SymbolSet = std::bitset<byte_values>;

/// A cursor in a pattern, with the parts that the notations share: escapes, classes, and errors
/// that name the column. All errors are std::invalid_argument.
class Reader {
public:
    explicit Reader(Bytes pattern) : pattern_(as_chars(pattern)) {}

    std::size_t at() const { return at_; }
    bool done() const { return at_ == pattern_.size(); }
    /// Is the next symbol one of these?
    bool sees(std::string_view symbols) const {
        return !done() && symbols.find(pattern_[at_]) != std::string_view::npos;
    }
    /// Passes over `word` if it comes next.
    bool take(std::string_view word);
    /// The next symbol as it stands; there must be one.
    Byte next() { return static_cast<Byte>(pattern_[at_++]); }

    /// A plain symbol or an escape; there must be one.
    SymbolSet symbol();
    /// A class such as `[^a-z_]`, whose `[` has just been taken.
    SymbolSet rest_of_class();

    /// `complaint` gives the cause and the advice.
    [[noreturn]] void fail(std::size_t at, const std::string& complaint) const;

private:
    Byte hexadecimal_byte(std::size_t escape_at);

    std::string_view pattern_;
    std::size_t at_ = 0;
};

/// The least member of a set that is not empty.
Byte first_of(const SymbolSet& symbols);

/// The notation that `Reader` reads as this one symbol, inside a class or outside.
std::string escaped(Byte symbol);

/// As in `\x0a`.
std::string hexadecimal(Byte symbol);

/// A set that is not full, as `a`, `[a-fx]` or `[^P]`, with each symbol as `spelt` writes it.
std::string written(const SymbolSet& symbols, std::string (*spelt)(Byte) = escaped);

}  // namespace stringlab::notation
