#include "tools/distance/rows.hpp"

#include <fmt/format.h>
#include <unicode/uchar.h>

#include <algorithm>
#include <array>

#include "files/unicode.hpp"

namespace stringlab::tools {
namespace {

struct Cell {
    std::string text = "-";
    std::size_t width = 1;  ///< on a terminal
};

Cell cell_of(char32_t symbol, bool bytes, const Display& display) {
    // Unicode has a picture for each control character of ASCII, which keeps a column one wide.
    constexpr char32_t pictures = 0x2400;
    std::string text;
    if (symbol < ' ' || symbol == 0x7f) {
        files::append_utf8(pictures + (symbol < ' ' ? symbol : 0x21), text);
    } else if (bytes) {
        text += static_cast<char>(symbol);
    } else {
        files::append_utf8(symbol, text);
    }
    if (!display.terminal) return {text};
    if (std::string escaped = printable(text); escaped != text) return {escaped, escaped.size()};
    if ((U_GET_GC_MASK(symbol) & (U_GC_MN_MASK | U_GC_ME_MASK)) != 0) return {"◌" + text};
    const int width = u_getIntPropertyValue(symbol, UCHAR_EAST_ASIAN_WIDTH);
    return {text, width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2U : 1U};
}

std::string rows_of(const Comparison& comparison, std::string_view moves, bool bytes,
                    const Display& display) {
    std::string text;
    std::array<std::string, 2> rows;
    std::size_t used = 0;
    auto a = comparison.a.begin();
    auto b = comparison.b.begin();
    for (const char move : moves) {
        const std::array cells{move == 'I' ? Cell{} : cell_of(*a++, bytes, display),
                               move == 'D' ? Cell{} : cell_of(*b++, bytes, display)};
        const std::size_t width = std::max(cells[0].width, cells[1].width);
        if (display.terminal && used > 0 && used + width > display.columns) {
            text += rows[0] + '\n' + rows[1] + "\n\n";
            rows = {};
            used = 0;
        }
        for (std::size_t row = 0; row < rows.size(); ++row) {
            if (display.terminal && used > 0) rows[row] += ' ';
            rows[row] += move == '=' ? cells[row].text : display.highlighted(cells[row].text);
            rows[row].append(width - cells[row].width, ' ');
        }
        used += width + 1;
    }
    return text + rows[0] + '\n' + rows[1] + '\n';
}

std::string title_of(const Comparison& comparison) {
    if (comparison.measure == Measure::qgram) return fmt::format("{}-gram distance", comparison.q);
    return std::array{"edit distance", "Hamming distance", "", "longest common subsequence",
                      "longest common factor"}[static_cast<std::size_t>(comparison.measure)];
}

}  // namespace

std::string result_text(const Comparison& comparison, const Compared& result, bool bytes,
                        const Display& display) {
    return fmt::format("{}{}{}\n",
                       comparison.align ? rows_of(comparison, result.moves, bytes, display) : "",
                       display.terminal ? title_of(comparison) + ": " : "", result.value);
}

}  // namespace stringlab::tools
