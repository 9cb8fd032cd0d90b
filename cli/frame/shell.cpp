#include "cli/frame/shell.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "files/unicode.hpp"

namespace stringlab::cli {
namespace {

bool is_control(unsigned char symbol) { return symbol < ' ' || symbol == 0x7f; }

/// In ASCII, for a word that a terminal or a JSON string would not hand on unchanged.
std::string through_printf(std::string_view word) {
    // A command substitution drops the line ends at the end of its output.
    const std::size_t end = word.find_last_not_of('\n') + 1;
    std::string format;
    for (const unsigned char symbol : word.substr(0, end)) {
        const bool special = std::string_view("%\\'!").find(static_cast<char>(symbol)) != word.npos;
        const bool like_an_option = format.empty() && symbol == '-';
        if (is_control(symbol) || symbol > 0x7f || special || like_an_option) {
            format += fmt::format("\\{:03o}", symbol);
        } else {
            format += static_cast<char>(symbol);
        }
    }
    return fmt::format(R"sh("$(printf '{}'){}")sh", format, word.substr(end));
}

}  // namespace

std::string shell_word(const std::string& word) {
    if (files::utf8_prefix(word) < word.size() || std::ranges::any_of(word, is_control)) {
        return through_printf(word);
    }
    const bool plain = std::all_of(word.begin(), word.end(), [](char symbol) {
        return std::isalnum(static_cast<unsigned char>(symbol)) != 0 ||
               std::string_view("-_./").find(symbol) != std::string::npos;
    });
    if (plain && !word.empty()) return word;
    std::string text = "'";
    for (const char symbol : word) text += symbol == '\'' ? R"('\'')" : std::string(1, symbol);
    return text + "'";
}

std::string repeated_options(const Arguments& arguments, std::initializer_list<const char*> names) {
    std::string text;
    for (const char* name : names) {
        for (const std::string& value : arguments.all(name)) {
            text += " --" + std::string(name) + " " + shell_word(value);
        }
    }
    return text;
}

}  // namespace stringlab::cli
