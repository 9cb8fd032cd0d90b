#include "files/symbol_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <span>
#include <stdexcept>

#include "files/record_reader.hpp"
#include "files/unicode.hpp"

namespace stringlab::files {
namespace {

constexpr char32_t ascii_size = 128;
constexpr char32_t latin1_size = 256;

/// Highest first, so that ASCII is the last to stand for something else.
std::string unused_bytes(const std::map<char32_t, char>& byte_of) {
    std::array<bool, latin1_size> used{};
    for (const auto& [character, byte] : byte_of) used[static_cast<unsigned char>(byte)] = true;
    std::string unused;
    for (std::size_t byte = latin1_size; byte-- > 0;) {
        if (!used[byte]) unused += static_cast<char>(byte);
    }
    return unused;
}

/// `frequency` is indexed by character.
std::map<char32_t, char> assign_bytes(const std::vector<std::size_t>& frequency,
                                      const std::string& path) {
    std::vector<char32_t> present;
    for (char32_t character = 0; character < frequency.size(); ++character) {
        if (frequency[character] > 0) present.push_back(character);
    }
    const bool fits = present.size() <= latin1_size;
    std::map<char32_t, char> byte_of;
    std::vector<char32_t> others;
    for (const char32_t character : present) {
        if (character < (fits ? latin1_size : ascii_size)) {
            byte_of[character] = static_cast<char>(character);
        } else {
            others.push_back(character);
        }
    }
    std::ranges::stable_sort(others,
                             [&](char32_t a, char32_t b) { return frequency[a] > frequency[b]; });
    // The rare characters are spread over many bytes, lest they make one very common symbol.
    const std::string unused = unused_bytes(byte_of);
    const std::size_t shared =
        fits ? 0 : std::min(unused.size() / 2, others.size() - unused.size());
    const std::size_t own = unused.size() - shared;
    for (std::size_t rank = 0; rank < others.size(); ++rank) {
        byte_of[others[rank]] = unused[rank < own ? rank : own + (rank - own) % shared];
    }
    if (!fits) {
        remark_on(path, fmt::format(
                            "{} distinct characters do not fit 256 symbols; the {} rarest share {}",
                            present.size(), others.size() - own, shared));
    }
    return byte_of;
}

/// Replaces UTF-8 by one byte a character, in place.
void narrow(SymbolText& text, const std::string& path) {
    std::string& symbols = text.symbols;
    const auto next = [&](std::size_t& at) -> char32_t {
        const auto byte = static_cast<unsigned char>(symbols[at]);
        if (byte >= ascii_size) return next_character(symbols, at);
        ++at;
        return byte;
    };
    std::vector<std::size_t> frequency(latin1_size);
    for (std::size_t at = 0; at < symbols.size();) {
        const char32_t character = next(at);
        if (character >= frequency.size()) frequency.resize(character + 1);
        ++frequency[character];
    }
    text.byte_of = assign_bytes(frequency, path);
    std::string table(frequency.size(), '\0');
    for (const auto& [character, byte] : text.byte_of) table[character] = byte;
    std::size_t size = 0;
    for (std::size_t at = 0; at < symbols.size(); ++size) {
        const char byte = table[next(at)];
        symbols[size] = byte;
    }
    symbols.resize(size);
    text.record_ends = {size};
}

/// T and U are one base. Records of nucleotides keep their U unless one of them has a T.
void unite_bases(SymbolText& text, const std::vector<bool>& nucleotides) {
    const auto record = [&](std::size_t index) {
        const std::size_t start = index == 0 ? 0 : text.record_ends[index - 1];
        return std::span(text.symbols).subspan(start, text.record_ends[index] - start);
    };
    const auto has = [&](char base) {
        for (std::size_t index = 0; index < nucleotides.size(); ++index) {
            const std::string_view bases(record(index).data(), record(index).size());
            if (nucleotides[index] && bases.find(base) != std::string_view::npos) return true;
        }
        return false;
    };
    const bool has_u = has('U');
    const char base = has_u && !has('T') ? 'U' : 'T';
    for (std::size_t index = 0; has_u && index < nucleotides.size(); ++index) {
        if (nucleotides[index]) std::ranges::replace(record(index), 'U', base);
    }
    if (std::find(nucleotides.begin(), nucleotides.end(), false) == nucleotides.end()) {
        text.uracil = base;
    }
}

}  // namespace

std::string SymbolText::encode(std::string_view utf8_pattern) const {
    if (format != Format::plain) {
        std::string pattern = upper_cased(utf8_pattern);
        if (uracil != 0) std::ranges::replace(pattern, uracil == 'T' ? 'U' : 'T', uracil);
        return pattern;
    }
    if (!decoded) return std::string(utf8_pattern);
    const std::string unused = unused_bytes(byte_of);
    std::string pattern;
    for (const char32_t character : characters_of(composed(utf8_pattern))) {
        const auto itself = static_cast<char>(character);
        if (const auto known = byte_of.find(character); known != byte_of.end()) {
            pattern += known->second;
        } else if (character < latin1_size && unused.find(itself) != std::string::npos) {
            pattern += itself;
        } else if (!unused.empty()) {
            pattern += unused.front();
        } else {
            throw std::invalid_argument(fmt::format(
                "the text lacks the pattern's U+{:04X} and leaves no symbol for it; remove it",
                static_cast<unsigned>(character)));
        }
    }
    return pattern;
}

SymbolText read_symbols(const std::string& path, const ReadOptions& options) {
    RecordReader reader({path}, options);
    SymbolText text;
    text.format = reader.format();
    std::vector<bool> nucleotides;
    while (reader.next_record()) {
        nucleotides.push_back(reader.molecule() == Molecule::nucleotide);
        while (reader.append_to(text.symbols)) {
        }
        text.record_ends.push_back(text.symbols.size());
    }
    if (text.format != Format::plain) unite_bases(text, nucleotides);
    text.decoded = text.format == Format::plain && !options.bytes;
    if (text.decoded) narrow(text, path);
    return text;
}

}  // namespace stringlab::files
