#include "tools/search/alphabet.hpp"

#include <algorithm>
#include <map>

#include "files/unicode.hpp"

namespace stringlab::tools {
namespace {

constexpr char32_t ascii_size = 128;
constexpr char32_t last_character = 0x10ffff;

std::vector<char32_t> interval_starts(const Distinctions& distinctions, char32_t kept) {
    std::vector<char32_t> starts;
    for (char32_t character = 0; character <= kept; ++character) starts.push_back(character);
    const CharacterSet& singles = distinctions.singles;
    for (int i = 0; i < singles.getRangeCount(); ++i) {
        for (UChar32 start = singles.getRangeStart(i); start <= singles.getRangeEnd(i) + 1;
             ++start) {
            starts.push_back(start);
        }
    }
    for (const CharacterSet* set : distinctions.classes) {
        for (int i = 0; i < set->getRangeCount(); ++i) {
            starts.push_back(set->getRangeStart(i));
            starts.push_back(set->getRangeEnd(i) + 1);
        }
    }
    std::ranges::sort(starts);
    starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
    if (starts.back() > last_character) starts.pop_back();
    return starts;
}

/// Two intervals are of one kind if no distinction parts them.
std::vector<std::size_t> kinds_of(const std::vector<char32_t>& starts,
                                  const Distinctions& distinctions) {
    std::vector<std::size_t> kinds(starts.size());
    std::size_t last_kind = 0;
    for (const CharacterSet* set : distinctions.classes) {
        // A class and its complement part the same intervals, and the one without the last
        // character seldom has many.
        CharacterSet members = *set;
        if (members.contains(last_character) != 0) members.complement();
        std::map<std::size_t, std::size_t> split_off;
        for (int range = 0; range < members.getRangeCount(); ++range) {
            const auto first = static_cast<char32_t>(members.getRangeStart(range));
            const auto last = static_cast<char32_t>(members.getRangeEnd(range));
            std::size_t i = std::ranges::lower_bound(starts, first) - starts.begin();
            for (; i < starts.size() && starts[i] <= last; ++i) {
                kinds[i] = split_off.try_emplace(kinds[i], ++last_kind).first->second;
            }
        }
    }
    for (std::size_t i = 0; i < starts.size(); ++i) {
        if (distinctions.singles.contains(starts[i]) != 0) kinds[i] = ++last_kind;
    }
    return kinds;
}

}  // namespace

Alphabet::Alphabet(const Distinctions& distinctions, const Folding& folding) : folding_(folding) {
    const char32_t one_byte = folding.bytes ? byte_values : ascii_size;
    starts_ = interval_starts(distinctions, one_byte);
    if (folding.bytes) starts_.resize(byte_values);
    const std::vector<std::size_t> kinds = kinds_of(starts_, distinctions);
    if (!assign_bytes(kinds, one_byte) && !assign_bytes(kinds, 0)) {
        width_ = wide;
        return;
    }
    for (char32_t character = 0; character < byte_values; ++character) {
        low_[character] = static_cast<char>(byte_of(character));
        if (character < one_byte && byte_of(character) != character) moved_ += character;
    }
}

/// The first `kept` characters stand for themselves. False if the bytes run out.
bool Alphabet::assign_bytes(const std::vector<std::size_t>& kinds, char32_t kept) {
    // A byte that no text holds goes with the characters that no pattern names, so that "any
    // symbol" is all 256 bytes and a letter is just one.
    example_.fill(last_character);
    bytes_.clear();
    std::map<std::size_t, std::size_t> byte_of_kind;
    for (std::size_t i = 0; i < starts_.size(); ++i) {
        const std::size_t next = kept + byte_of_kind.size();
        const std::size_t byte =
            i < kept ? i : byte_of_kind.try_emplace(kinds[i], next).first->second;
        if (byte >= byte_values) return false;
        bytes_.push_back(byte);
        if (i >= kept || folding_(starts_[i]) == starts_[i]) example_[byte] = starts_[i];
    }
    return true;
}

Byte Alphabet::byte_of(char32_t character) const {
    if (character >= cache_.size()) cache_.resize(character + 1, -1);
    if (cache_[character] < 0) {
        const auto after = std::ranges::upper_bound(starts_, folding_(character));
        cache_[character] = bytes_[after - starts_.begin() - 1];
    }
    return static_cast<Byte>(cache_[character]);
}

Bytes Alphabet::encode(const Window& window, std::string& buffer) const {
    const std::string_view text = window.text;
    const auto absent = [&](char c) {
        return (window.sequences() && c >= 'a' && c <= 'z') ||
               text.find(c) == std::string_view::npos;
    };
    if (width_ == 1 && window.size == text.size() && std::ranges::all_of(moved_, absent)) {
        return as_bytes(text);
    }
    encode(text, buffer);
    return as_bytes(buffer);
}

std::string Alphabet::encode(std::string_view text) const {
    std::string symbols;
    encode(text, symbols);
    return symbols;
}

void Alphabet::encode(std::string_view text, std::string& out) const {
    out.resize(width_ * text.size());
    char* to = out.data();
    for (std::size_t at = 0; at < text.size();) {
        if (width_ == wide) {
            const char32_t folded = folding_(files::next_character(text, at));
            *to++ = static_cast<char>(0x80 | folded >> 14);
            *to++ = static_cast<char>(0x7f & folded >> 7);
            *to++ = static_cast<char>(0x7f & folded);
        } else if (!folding_.bytes && static_cast<Byte>(text[at]) >= ascii_size) {
            *to++ = static_cast<char>(byte_of(files::next_character(text, at)));
        } else {
            std::string_view run = text.substr(at);
            if (!folding_.bytes) run = run.substr(0, files::ascii_prefix(run));
            const auto mapped = [this](Byte byte) { return low_[byte]; };
            to = moved_.empty() ? std::copy(run.begin(), run.end(), to)
                                : std::transform(run.begin(), run.end(), to, mapped);
            at += run.size();
        }
    }
    out.resize(to - out.data());
}

std::bitset<byte_values> Alphabet::encode(const CharacterSet& set) const {
    std::bitset<byte_values> bytes;
    for (std::size_t byte = 0; byte < byte_values; ++byte) {
        bytes[byte] = set.contains(example_[byte]) != 0;
    }
    return bytes;
}

}  // namespace stringlab::tools
