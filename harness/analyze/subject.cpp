#include "harness/analyze/subject.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "harness/analyze/limits.hpp"

namespace stringlab::analysis {

void require_scan(const Algorithm& algorithm) {
    if (!algorithm.counted) throw Unsupported("it gives no counts");
    if (algorithm.about.scan == Scan::none) {
        throw Unsupported("it does not say that it scans the text window by window");
    }
}

Subject::Subject(const Algorithm& algorithm, Case input, std::string_view symbols, Count count)
    : algorithm(algorithm),
      input(std::move(input)),
      query(this->input.query()),
      symbols(symbols),
      count(count) {
    require_scan(algorithm);
    validate(*algorithm.problem, query, 0);
    std::array<bool, byte_values> in_pattern{};
    std::size_t total = 0;
    for (const Bytes pattern : query.patterns) {
        m = std::max(m, pattern.size());
        total += pattern.size();
        for (const Byte symbol : pattern) in_pattern[symbol] = true;
    }
    if (total > most_pattern_symbols) {
        throw Unsupported(fmt::format("there are over {} pattern symbols", most_pattern_symbols));
    }
    std::optional<Byte> class_of_absent;  // shared by the symbols that are in no pattern
    for (const Byte symbol : as_bytes(symbols)) {
        const bool alike = !in_pattern[symbol] && algorithm.about.scan != Scan::values;
        if (alike && class_of_absent) {
            class_of[symbol] = *class_of_absent;
            continue;
        }
        class_of[symbol] = static_cast<Byte>(classes.size());
        classes += static_cast<char>(symbol);
        if (alike) class_of_absent = class_of[symbol];
    }
    searcher = algorithm.engine->prepare(query, nullptr);
}

}  // namespace stringlab::analysis
