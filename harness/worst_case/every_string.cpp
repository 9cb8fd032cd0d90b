#include "harness/worst_case/every_string.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <vector>

namespace stringlab {

void for_each_string(std::string_view symbols, std::size_t length, Naming naming,
                     const std::function<void(const std::string&)>& visit) {
    std::string string(length, symbols.front());
    std::vector<std::size_t> digits(length, 0);
    std::vector<std::size_t> used(length + 1, 1);  // distinct symbols before each position
    used[0] = 0;
    const auto is_last = [&](std::size_t at) {
        return digits[at] + 1 == symbols.size() ||
               (naming == Naming::first_use && digits[at] == used[at]);
    };
    while (true) {
        visit(string);
        std::size_t carry = length;
        while (carry > 0 && is_last(carry - 1)) digits[--carry] = 0;
        if (carry == 0) return;
        ++digits[carry - 1];
        for (std::size_t at = carry - 1; at < length; ++at) {
            string[at] = symbols[digits[at]];
            used[at + 1] = std::max(used[at], digits[at] + 1);
        }
    }
}

double number_of_strings(std::size_t sigma, std::size_t length, Naming naming) {
    if (sigma == 1) return 1;
    std::vector<double> with_distinct(sigma + 1, 0);  // strings so far, by their distinct symbols
    with_distinct[0] = 1;
    double total = 1;
    for (std::size_t at = 0; at < length; ++at) {
        for (std::size_t used = sigma; used > 0; --used) {
            const std::size_t fresh = naming == Naming::every ? sigma - used + 1 : 1;
            with_distinct[used] = with_distinct[used] * static_cast<double>(used) +
                                  with_distinct[used - 1] * static_cast<double>(fresh);
        }
        with_distinct[0] = 0;
        total = std::accumulate(with_distinct.begin(), with_distinct.end(), 0.0);
        if (total >= 0x1p64) return std::numeric_limits<double>::infinity();
    }
    return total;
}

}  // namespace stringlab
