#include "cli/frame/alphabet.hpp"

#include <fmt/format.h>

#include "generators/words.hpp"
#include "harness/experiment/source_spec.hpp"

namespace stringlab::cli {

std::optional<std::string> quoted_digits(std::string_view word) {
    if (word.size() < 3 || word.front() != '"' || word.back() != '"' ||
        word.find_first_not_of("0123456789", 1) != word.size() - 1) {
        return std::nullopt;
    }
    return std::string(word.substr(1, word.size() - 2));
}

bool gives_size(const Arguments& arguments) {
    const std::string given = arguments.text("alphabet").value_or("2");
    const bool number =
        !given.empty() && given.find_first_not_of("0123456789") == std::string::npos;
    return number && (given.size() == 1 || given.front() != '0');
}

std::string symbols_of(const Arguments& arguments, std::string_view wanted) {
    if (!gives_size(arguments)) {
        const std::string given = arguments.required("alphabet");
        return quoted_digits(given).value_or(given);
    }
    const std::size_t size = arguments.whole("alphabet", 1, byte_values).value_or(2);
    std::string usual = generators::alphabet(size);
    if (wanted.find_first_not_of(usual) == std::string_view::npos) return usual;
    std::string symbols;
    for (const char symbol : std::string(wanted) + usual) {
        if (symbols.size() < size && symbols.find(symbol) == std::string::npos) symbols += symbol;
    }
    return symbols;
}

void tell_reading(const Arguments& arguments, std::string_view option) {
    const std::string word = arguments.text(option).value_or("");
    const std::string digits = quoted_digits(word).value_or(word);
    if (!reads_as_size_and_as_symbols(digits)) return;
    if (digits == word) {
        fmt::print(stderr,
                   "--{0} {1} is read as {1} symbols; for its digits as the symbols write --{0} "
                   "'\"{1}\"'\n",
                   option, digits);
    } else {
        fmt::print(
            stderr,
            "--{0} '\"{1}\"' is read as {2} symbols, its digits; for {1} symbols write --{0} {1}\n",
            option, digits, digits.size());
    }
}

}  // namespace stringlab::cli
