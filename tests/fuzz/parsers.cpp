// libFuzzer's entry for the wildcard, regex and PROSITE parsers. The first byte chooses the
// notation and the rest is the pattern.

#include <cctype>
#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "algorithms/catalog.hpp"
#include "algorithms/regex/automaton.hpp"
#include "algorithms/regex/parser.hpp"
#include "algorithms/wildcard/notation.hpp"

namespace stringlab {
namespace {

constexpr std::size_t most_states_to_search = 300;

void require(bool holds, const std::string& otherwise) {
    if (holds) return;
    std::cerr << otherwise << '\n';
    std::abort();
}

void check_searches(const Problem& problem, const Case& input) {
    const Catalog& catalog = Catalog::built_in();
    const Answer expected = solve(catalog.oracle(problem), input);
    for (const Algorithm& algorithm : catalog.algorithms()) {
        if (algorithm.problem != &problem || algorithm.about.kind == Kind::peer) continue;
        try {
            require(solve(algorithm, input) == expected,
                    algorithm.name() + " differs from the oracle");
        } catch (const Unsupported&) {
            continue;
        }
    }
}

void check(int notation, const std::string& pattern) {
    const bool is_wildcard = notation == 0;
    const Problem& problem = Catalog::built_in().problem(is_wildcard ? "wildcard" : "regex");
    // The pattern's own letters make a text in which it is likely to match.
    Case input{{pattern}, pattern, {.syntax = notation == 2 ? Syntax::prosite : Syntax::regex}};
    std::erase_if(input.text, [](Byte symbol) { return std::isalpha(symbol) == 0; });
    input.text.resize(24, 'A');
    try {
        validate(problem, input.query(), input.text.size());
    } catch (const std::invalid_argument& refusal) {
        const std::string message = refusal.what();
        require(message.find("column") != std::string::npos, "no column in: " + message);
        return;
    }
    if (is_wildcard) {
        const wildcard::Positions positions = wildcard::parse(as_bytes(pattern));
        require(wildcard::parse(as_bytes(wildcard::write(positions))) == positions,
                "the pattern changes when it is written and read again");
    } else if (regex::Automaton(regex::parse(input.query())).size() > most_states_to_search) {
        return;
    }
    check_searches(problem, input);
}

}  // namespace
}  // namespace stringlab

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size > 1) stringlab::check(data[0] % 3, std::string(data + 1, data + size));
    return 0;
}
