#include "tools/word.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "algorithms/core/bytes.hpp"
#include "files/encoding.hpp"
#include "files/unicode.hpp"

namespace stringlab::tools {
namespace {

std::string converted(std::string_view word, std::string encoding) {
    if (encoding.empty()) {
        encoding = files::legacy_encoding;
        fmt::print(stderr, "stringlab: an argument is not UTF-8; guessed the encoding {}\n",
                   encoding);
    }
    std::string utf8;
    if (files::Converter(encoding).convert(word, true, utf8)) return utf8;
    throw std::invalid_argument("an argument is not valid " + encoding +
                                "; give it in UTF-8, or use --bytes");
}

}  // namespace

std::string decoded_word(std::string_view word, const files::ReadOptions& options) {
    if (options.bytes) return std::string(word);
    const bool valid = files::utf8_prefix(word) == word.size();
    std::string text;
    char last = 0;
    for (const char c : valid ? std::string(word) : converted(word, options.encoding)) {
        if (c != '\n' || last != '\r') text += c == '\r' ? '\n' : c;
        last = c;
    }
    return files::composed(text);
}

std::u32string symbols_of(std::string_view text, bool bytes) {
    if (!bytes) return files::characters_of(text);
    return {as_bytes(text).begin(), as_bytes(text).end()};
}

}  // namespace stringlab::tools
