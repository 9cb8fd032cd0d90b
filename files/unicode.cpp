#include "files/unicode.hpp"

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>
#include <unicode/unistr.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <stdexcept>

#include "files/lanes.hpp"

namespace stringlab::files {
namespace {

void check(UErrorCode status) {
    if (U_FAILURE(status)) throw std::runtime_error(std::string("ICU: ") + u_errorName(status));
}

const icu::Normalizer2& form_c() {
    UErrorCode status = U_ZERO_ERROR;
    const icu::Normalizer2* normalizer = icu::Normalizer2::getNFCInstance(status);
    check(status);
    return *normalizer;
}

const icu::Normalizer2& form_d() {
    UErrorCode status = U_ZERO_ERROR;
    const icu::Normalizer2* normalizer = icu::Normalizer2::getNFDInstance(status);
    check(status);
    return *normalizer;
}

/// ICU orders the marks after a letter by insertion, which takes quadratic time. Runs of this many
/// bytes are therefore ordered beforehand. No language has them.
constexpr std::size_t long_run_of_marks = 128;

/// Does the character at `at` decompose into combining marks only? Moves `at` past it.
bool takes_mark(std::string_view utf8, std::size_t& at) {
    return form_d().hasBoundaryBefore(static_cast<UChar32>(next_character(utf8, at))) == 0;
}

std::size_t start_of_character(std::string_view utf8, std::size_t at) {
    while (at > 0 && U8_IS_TRAIL(utf8[at])) --at;
    return at;
}

/// Appends a run of marks, decomposed and in canonical order.
void append_ordered(std::string_view run, std::string& utf8) {
    const icu::Normalizer2& normalizer = form_d();
    std::u32string marks;
    icu::UnicodeString parts;
    for (const char32_t mark : characters_of(run)) {
        if (normalizer.getDecomposition(static_cast<UChar32>(mark), parts) == 0) {
            marks += mark;
            continue;
        }
        for (std::int32_t at = 0; at < parts.length(); at = parts.moveIndex32(at, 1)) {
            marks += static_cast<char32_t>(parts.char32At(at));
        }
    }
    std::ranges::stable_sort(marks, {}, [&](char32_t mark) {
        return normalizer.getCombiningClass(static_cast<UChar32>(mark));
    });
    for (const char32_t mark : marks) append_utf8(mark, utf8);
}

/// A canonically equivalent text whose long runs of marks are in order; nothing if it has none. It
/// looks at just one character in every stretch of that length, to spare ordinary text.
std::optional<std::string> with_long_runs_ordered(std::string_view utf8) {
    std::string ordered;
    std::size_t copied = 0;
    for (std::size_t sample = long_run_of_marks; sample < utf8.size();
         sample += long_run_of_marks) {
        if (U8_IS_SINGLE(utf8[sample])) continue;
        const std::size_t start = start_of_character(utf8, sample);
        std::size_t end = start;
        for (std::size_t at = start; at < utf8.size() && takes_mark(utf8, at);) end = at;
        if (end - start >= long_run_of_marks) {
            // The few marks before the sample stay as they are, so each later one passes only them.
            ordered += utf8.substr(copied, start - copied);
            append_ordered(utf8.substr(start, end - start), ordered);
            copied = sample = end;
        }
    }
    if (copied == 0) return std::nullopt;
    return ordered.append(utf8.substr(copied));
}

}  // namespace

std::string with_strays_shown(std::string utf8) {
    for (std::size_t at = 0; (at = utf8.find(stray_utf8, at)) != std::string::npos;) {
        utf8.replace(at, stray_utf8.size(), "\xef\xbf\xbd");
    }
    return utf8;
}

std::size_t ascii_prefix(std::string_view text) {
    std::size_t at = 0;
    for (; at + lane_count <= text.size(); at += lane_count) {
        const std::size_t lane = first_set(load_lanes(text.data() + at) < 0);
        if (lane < lane_count) return at + lane;
    }
    while (at < text.size() && U8_IS_SINGLE(text[at])) ++at;
    return at;
}

std::size_t utf8_prefix(std::string_view text) {
    const char* bytes = text.data();
    std::size_t at = 0;
    while (at < text.size()) {
        if (U8_IS_SINGLE(bytes[at])) {
            at += ascii_prefix(text.substr(at));
            continue;
        }
        const std::size_t start = at;
        UChar32 character = 0;
        U8_NEXT(bytes, at, text.size(), character);
        if (character < 0) return start;
    }
    return at;
}

char32_t next_character(std::string_view utf8, std::size_t& at) {
    const char* bytes = utf8.data();
    UChar32 character = 0;
    U8_NEXT_OR_FFFD(bytes, at, utf8.size(), character);
    return static_cast<char32_t>(character);
}

std::size_t character_count(std::string_view utf8) {
    // Trail bytes are 0x80 to 0xbf, which is below −64 with a sign.
    return utf8.size() - count_where(utf8, [](auto bytes) { return bytes < -64; });
}

std::u32string characters_of(std::string_view utf8) {
    std::u32string characters;
    for (std::size_t at = 0; at < utf8.size();) characters += next_character(utf8, at);
    return characters;
}

void append_utf8(char32_t character, std::string& utf8) {
    std::array<char, U8_MAX_LENGTH> bytes{};
    std::size_t size = 0;
    U8_APPEND_UNSAFE(bytes, size, character);
    utf8.append(bytes.data(), size);
}

std::string composed(std::string_view utf8) {
    if (ascii_prefix(utf8) == utf8.size()) return std::string(utf8);
    const std::optional<std::string> ordered = with_long_runs_ordered(utf8);
    if (ordered) utf8 = *ordered;
    if (utf8.size() > std::numeric_limits<std::int32_t>::max()) {
        throw std::invalid_argument("a string of over 2 GB cannot be composed; use --bytes");
    }
    const auto size = static_cast<std::int32_t>(utf8.size());
    std::string result;
    icu::StringByteSink<std::string> sink(&result, size);
    UErrorCode status = U_ZERO_ERROR;
    form_c().normalizeUTF8(0, {utf8.data(), size}, sink, nullptr, status);
    check(status);
    return result;
}

std::size_t last_composition_boundary(std::string_view utf8) {
    for (std::size_t start = utf8.size(); start-- > 0;) {
        if (U8_IS_SINGLE(utf8[start])) return start;
        if (U8_IS_TRAIL(utf8[start])) continue;
        std::size_t at = start;
        if (form_c().hasBoundaryBefore(static_cast<UChar32>(next_character(utf8, at)))) {
            return start;
        }
    }
    return utf8.size();
}

std::string upper_cased(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'a' && c <= 'z') c = static_cast<char>(c - 'a' + 'A');
    }
    return result;
}

}  // namespace stringlab::files
