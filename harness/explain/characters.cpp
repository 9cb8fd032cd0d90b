#include "harness/explain/characters.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "files/unicode.hpp"

namespace stringlab {
namespace {

constexpr char32_t ascii_end = 128;

bool escapes_a_high_byte(std::string_view pattern) {
    for (std::size_t at = 0; at + 2 < pattern.size(); ++at) {
        if (pattern[at] == '\\' && pattern[++at] == 'x' && pattern[at + 1] >= '8') return true;
    }
    return false;
}

bool has_a_high_byte(const Value& value) {
    return std::ranges::any_of(as_bytes(value.text), [](Byte byte) { return byte >= ascii_end; }) ||
           std::ranges::any_of(value.items, has_a_high_byte);
}

bool speaks_of_bytes(const Problem& problem, const Case& input) {
    const auto no_utf8 = [](std::string_view s) { return files::utf8_prefix(s) < s.size(); };
    const auto high = [&](const Parameter* parameter) {
        return has_a_high_byte(parameter->value(input.parameters));
    };
    return no_utf8(input.text) || std::ranges::any_of(input.patterns, no_utf8) ||
           std::ranges::any_of(problem.parameters, high) ||
           (problem.spell != nullptr && std::ranges::any_of(input.patterns, escapes_a_high_byte));
}

}  // namespace

Characters give_each_character_a_byte(const Problem& problem, Case& input) {
    if (speaks_of_bytes(problem, input)) return {};
    std::vector<std::string*> strings{&input.text};
    for (std::string& pattern : input.patterns) strings.push_back(&pattern);

    std::map<char32_t, Byte> bytes;
    for (std::string* string : strings) {
        *string = files::composed(*string);
        for (const char32_t character : files::characters_of(*string)) {
            if (character >= ascii_end) bytes[character] = 0;
        }
    }
    if (bytes.size() > byte_values - ascii_end) {
        throw std::invalid_argument(
            fmt::format("the input has {} different characters beyond ASCII, and the limit is {}",
                        bytes.size(), byte_values - ascii_end));
    }
    // Where they all fit, they keep their code points, so that a hash is the one done on paper.
    const bool latin_1 = bytes.empty() || bytes.rbegin()->first < byte_values;
    Characters characters;
    for (auto& [character, byte] : bytes) {
        byte = static_cast<Byte>(latin_1 ? character : ascii_end + characters.size());
        characters[byte] = character;
    }
    for (std::string* string : strings) {
        for (const char32_t character : files::characters_of(std::exchange(*string, {}))) {
            *string += static_cast<char>(character < ascii_end ? character : bytes[character]);
        }
    }
    return characters;
}

}  // namespace stringlab
