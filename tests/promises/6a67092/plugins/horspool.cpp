// The C++ form of a plug-in: one function that returns where the occurrences start.
// Horspool (1980) shifts by the last symbol of the window.
//
//     stringlab verify --plugin examples/horspool.cpp
#include <array>
#include <string_view>
#include <vector>

std::vector<std::size_t> search(std::string_view pattern, std::string_view text) {
    const std::size_t m = pattern.size();
    std::array<std::size_t, 256> shift;
    shift.fill(m);
    for (std::size_t j = 0; j + 1 < m; ++j) {
        shift[static_cast<unsigned char>(pattern[j])] = m - 1 - j;
    }

    std::vector<std::size_t> starts;
    for (std::size_t start = 0; start + m <= text.size();
         start += shift[static_cast<unsigned char>(text[start + m - 1])]) {
        if (text.substr(start, m) == pattern) starts.push_back(start);
    }
    return starts;
}
