#include "generators/worst_cases.hpp"

#include <fmt/core.h>

#include <array>
#include <stdexcept>

#include "generators/words.hpp"

namespace stringlab::generators {
namespace {

using std::size_t;
using std::string;

string run(size_t length) { return string(length, 'a'); }

/// A run with one other symbol at `at`; the symbol differs from pattern to pattern.
string run_except(size_t m, size_t at, size_t index) {
    static const string others = alphabet(256).substr(1);
    string pattern = run(m);
    pattern[at] = others[index % others.size()];
    return pattern;
}

struct Family {
    std::string_view name;
    string (*pattern)(size_t m, size_t index);
    string (*text)(size_t n, size_t m) = [](size_t n, size_t) { return run(n); };
    bool in_notation = false;
};

const std::array families{
    // Every window matches up to its last, first or middle symbol, or throughout.
    Family{"last-differs", [](size_t m, size_t i) { return run_except(m, m - 1, i); }},
    Family{"first-differs", [](size_t m, size_t i) { return run_except(m, 0, i); }},
    Family{"middle-differs", [](size_t m, size_t i) { return run_except(m, m / 2, i); }},
    Family{"all-equal", [](size_t m, size_t) { return run(m); }},
    // Two windows in m match in full, and share half of their symbols.
    Family{"both-halves", [](size_t m, size_t i) { return run_except(m, (m + 1) / 2 % m, i); },
           [](size_t n, size_t m) { return periodic(run((m + 1) / 2) + 'b', n); }},
    // Many borders and many overlapping matches.
    Family{"fibonacci", [](size_t m, size_t i) { return fibonacci(m + i).substr(i); },
           [](size_t n, size_t) { return fibonacci(n); }},
    // No symbol in common: the largest distance.
    Family{"disjoint", [](size_t m, size_t) { return run(m); },
           [](size_t n, size_t) { return string(n, 'b'); }},
    // Every short factor occurs, so no branch of a search in an index dies early.
    Family{"de-bruijn", [](size_t m, size_t i) { return periodic("abcd", m + i).substr(i); },
           [](size_t n, size_t) { return de_bruijn("abcd", n); }},
    // The same with as many branches as there can be.
    Family{"de-bruijn-256", [](size_t m, size_t i) { return periodic("abcd", m + i).substr(i); },
           [](size_t n, size_t) { return de_bruijn(alphabet(256), n); }},
    // z matches end at every position.
    Family{"nested", [](size_t, size_t i) { return run(i + 1); }},
    // The whole depth of the keyword tree is walked at every position, and nothing matches.
    Family{"comb", [](size_t, size_t i) { return run(i + 1) + 'b'; }},
    // Each of the m/2 pieces between wildcards matches at every position.
    Family{.name = "many-pieces",
           .pattern = [](size_t m, size_t) { return periodic("a*", m); },
           .in_notation = true},
    // All states stay active; a backtracking matcher tries 2^m ways.
    Family{.name = "optional-run",
           .pattern = [](size_t m, size_t) { return fmt::format("(a?){{{0}}}a{{{0}}}", m); },
           .in_notation = true},
};

}  // namespace

std::vector<string> worst_case_families() {
    std::vector<string> names;
    names.reserve(families.size());
    for (const Family& family : families) names.emplace_back(family.name);
    return names;
}

WorstCase worst_case(std::string_view family, size_t n, size_t m, size_t z) {
    for (const Family& known : families) {
        if (known.name != family) continue;
        WorstCase input{{}, known.text(n, m), known.in_notation};
        for (size_t i = 0; i < z; ++i) input.patterns.push_back(known.pattern(m, i));
        return input;
    }
    throw std::invalid_argument(fmt::format("there is no family of worst cases called {}", family));
}

}  // namespace stringlab::generators
