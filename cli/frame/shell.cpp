#include "cli/frame/shell.hpp"

#include <algorithm>
#include <cctype>

namespace stringlab::cli {

std::string shell_word(const std::string& word) {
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
