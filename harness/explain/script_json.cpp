#include "harness/explain/script_json.hpp"

#include <fmt/format.h>

#include "algorithms/core/bytes.hpp"

namespace stringlab::script_json {

std::string words(std::string_view utf8) {
    std::string json = "\"";
    for (const Byte byte : as_bytes(utf8)) {
        if (byte < ' ' || byte == '"' || byte == '\\' || byte == '<') {
            json += fmt::format("\\u{:04x}", byte);
        } else {
            json += static_cast<char>(byte);
        }
    }
    return json + '"';
}

std::string symbols(std::string_view bytes) { return list(as_bytes(bytes), number); }

std::string number(std::int64_t value) {
    constexpr std::int64_t exact = std::int64_t{1} << 53;
    const std::string digits = std::to_string(value);
    return value < -exact || value > exact ? words(digits) : digits;
}

}  // namespace stringlab::script_json
