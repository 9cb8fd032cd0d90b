#include "harness/explain/grid.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace stringlab {
namespace {

/// Entries are UTF-8, and every character in them is one column wide.
std::size_t width_of(std::string_view entry) {
    return std::count_if(entry.begin(), entry.end(), [](char c) { return (c & 0xC0) != 0x80; });
}

}  // namespace

std::string visible(char symbol) {
    if (symbol == ' ') return "␣";
    if (symbol > ' ' && symbol <= '~') return {symbol};
    return fmt::format("\\x{:02x}", static_cast<unsigned char>(symbol));
}

std::string visible(std::string_view symbols) {
    std::string text;
    for (const char symbol : symbols) text += symbol == ' ' ? " " : visible(symbol);
    return text;
}

void Grid::put(std::size_t row, std::size_t column, std::string entry) {
    if (row >= rows_.size()) rows_.resize(row + 1);
    if (column >= rows_[row].size()) rows_[row].resize(column + 1);
    rows_[row][column] = std::move(entry);
}

std::string Grid::text(std::size_t gap) const {
    std::vector<std::size_t> widths;
    for (const auto& row : rows_) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t c = 0; c < row.size(); ++c)
            widths[c] = std::max(widths[c], width_of(row[c]));
    }
    std::string text;
    for (const auto& row : rows_) {
        if (row.empty()) continue;
        std::string line = "  ";
        for (std::size_t c = 0; c < row.size(); ++c) {
            const std::string padding(widths[c] - width_of(row[c]), ' ');
            const bool left = std::count(flush_left_.begin(), flush_left_.end(), c) > 0;
            line += left ? row[c] + padding : padding + row[c];
            line.append(gap, ' ');
        }
        line.erase(line.find_last_not_of(' ') + 1);
        text += line + '\n';
    }
    return text;
}

}  // namespace stringlab
