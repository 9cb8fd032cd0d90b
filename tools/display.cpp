#include "tools/display.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>
#include <unistd.h>

#include <cstdlib>
#include <nlohmann/json.hpp>

#include "files/unicode.hpp"

namespace stringlab::tools {
namespace {

std::string_view environment(const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? "" : value;
}

bool steers(UChar32 character) {
    const auto type = u_charType(character);
    return type == U_CONTROL_CHAR || type == U_LINE_SEPARATOR || type == U_PARAGRAPH_SEPARATOR ||
           u_hasBinaryProperty(character, UCHAR_BIDI_CONTROL) != 0;
}

}  // namespace

Display Display::of_standard_output() {
    Display display{.terminal = isatty(STDOUT_FILENO) == 1};
    display.colour =
        display.terminal && environment("NO_COLOR").empty() && environment("TERM") != "dumb";
    winsize size{};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) {
        display.columns = size.ws_col;
    }
    return display;
}

std::string Display::highlighted(std::string_view text) const {
    return colour ? fmt::format("\x1b[1;31m{}\x1b[0m", text) : std::string(text);
}

std::string printable(std::string_view text) {
    const char* bytes = text.data();
    std::string shown;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t start = at;
        UChar32 character = 0;
        U8_NEXT(bytes, at, text.size(), character);
        if (character == files::stray || character == other_stray) {
            shown += "\ufffd";
        } else if ((character >= ' ' && character <= '~') ||
                   (character >= 0 && !steers(character))) {
            shown += text.substr(start, at - start);
        } else if (character == '\t' || character == '\n' || character == '\r') {
            shown += character == '\t' ? "\\t" : character == '\n' ? "\\n" : "\\r";
        } else if (character >= 0x80) {
            shown += fmt::format("\\u{:04x}", character);
        } else {
            at = start + 1;
            shown += fmt::format("\\x{:02x}", static_cast<unsigned char>(text[start]));
        }
    }
    return shown;
}

std::string json_string(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace stringlab::tools
