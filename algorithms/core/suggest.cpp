#include "algorithms/core/suggest.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace stringlab {
namespace {

constexpr std::size_t longest_word = 200;

std::size_t typos_between(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char symbol : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t best =
                std::min({diagonal + (symbol == b[j - 1] ? 0 : 1), row[j] + 1, row[j - 1] + 1});
            diagonal = std::exchange(row[j], best);
        }
    }
    return row.back();
}

}  // namespace

std::optional<std::size_t> nearest(std::string_view typed, const std::vector<std::string>& names) {
    if (typed.size() > longest_word) return std::nullopt;
    std::optional<std::size_t> best;
    std::size_t fewest =
        std::min(typed.size(), std::clamp<std::size_t>(typed.size() / 3, 2, 4) + 1);
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (const std::size_t typos = typos_between(typed, names[i]); typos < fewest) {
            fewest = typos;
            best = i;
        }
    }
    return best;
}

std::string suggest(std::string_view typed, const std::vector<std::string>& names) {
    if (const auto near = nearest(typed, names)) {
        return "did you mean " + in_quotes(names[*near]) + "?";
    }
    std::string choices = "use one of ";
    for (std::size_t i = 0; i < names.size(); ++i) choices += (i == 0 ? "" : ", ") + names[i];
    return choices;
}

std::string in_quotes(std::string_view word) {
    constexpr std::string_view digits = "0123456789abcdef";
    std::string text = "\"";
    for (const char symbol : word.substr(0, longest_word)) {
        const auto byte = static_cast<unsigned char>(symbol);
        if (byte < 0x20 || byte == 0x7f) {
            text += {'\\', 'x', digits[byte >> 4], digits[byte & 15]};
        } else {
            text += symbol;
        }
    }
    return text + (word.size() > longest_word ? "...\"" : "\"");
}

}  // namespace stringlab
