#include "generators/worst_cases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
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

struct Shape {
    size_t n;
    size_t m;
    size_t z;
    size_t k;
};

/// Copies of the pattern of `middle-differs`, ⌈m/2⌉ + 1 apart. The last one ends with the text.
string flush_halves_text(const Shape& s) {
    const size_t period = (s.m + 1) / 2 + 1;
    const size_t spare = s.n < s.m ? 0 : (s.n - s.m) % period;
    return run(spare) + periodic(run_except(period, s.m / 2, 0), s.n - spare);
}

/// The last n symbols of `period` over and over.
string ending_with(const string& period, size_t n) {
    const size_t cut = (period.size() - n % period.size()) % period.size();
    return periodic(period, cut + n).substr(cut);
}

string middle_pattern(const Shape& s, size_t index) { return run_except(s.m, s.m / 2, index); }

/// abab…, with the last symbol changed.
string alternating_pattern(const Shape& s, size_t /*index*/) {
    return periodic("ab", s.m - 1) + (s.m % 2 == 0 ? 'a' : 'b');
}

/// aᵏbaᵏ⁺¹b.
string two_runs(size_t k) { return run(k) + 'b' + run(k + 1) + 'b'; }

/// a, aa, aaa, … While z < m, the last pattern goes on with a symbol that the text lacks, to m.
string nest_pattern(const Shape& s, size_t i) {
    return i + 1 == s.z && s.z < s.m ? run_except(s.m, s.z, 0) : run(i % s.m + 1);
}

/// a*a*…a*aa*aaa. Each further length of piece adds an output link at every position, which makes
/// up for the room that it takes: up to aaa if m is even, and up to aaaa if it is odd.
string pieces_pattern(const Shape& s, size_t /*index*/) {
    string tail = "a";
    for (size_t length = 2; length <= 3 + s.m % 2 && tail.size() + 1 + length <= s.m; ++length) {
        tail += '*' + run(length);
    }
    const size_t spare = s.m - tail.size();
    return periodic("a*", spare - spare % 2) + tail + string(spare % 2, '*');
}

/// Symbols `from` to `from` + n − 1 of zyzxzyzw…, in which every second symbol is a local minimum,
/// and so is every second of those.
string ruler(size_t from, size_t n) {
    string text(n, 'z');
    for (size_t i = 0; i < n; ++i) text[i] = static_cast<char>('z' - std::countr_one(from + i));
    return text;
}

/// n symbols, with `copies` of a spread among b by halving. The second half gets what is odd.
string spread(size_t n, size_t copies) {
    if (copies == 0 || copies >= n) return string(n, copies == 0 ? 'b' : 'a');
    return spread(n / 2, copies / 2) + spread(n - n / 2, copies - copies / 2);
}

string stretched_pattern(const Shape& s, size_t /*index*/) {
    return periodic(alphabet(256).substr(1), s.m);
}

/// The text ends with the pattern, in which an a stands before each symbol but the outermost. Each
/// inner match only pays for its insertion, so no part is as close to the pattern as the whole.
/// Where the text has no room for an insertion, the a takes the symbol's place.
string stretched_text(const Shape& s) {
    const string pattern = stretched_pattern(s, 0);
    // The pattern has the period 255, so the ends must outweigh the matches that this brings.
    const size_t ends = std::min(2 + s.m / 255, s.m / 2);
    string text = pattern.substr(0, ends);
    for (size_t j = ends; j < s.m - ends; ++j) {
        if (text.size() + (s.m - j) <= s.n) text += 'a';
        if (text.size() + (s.m - j) <= s.n) text += pattern[j];
    }
    if (text.size() + ends < s.n) text += 'a';
    text += pattern.substr(s.m - ends);
    if (s.m < 4) text = pattern;
    return text.size() < s.n ? run(s.n - text.size()) + text : text.substr(0, s.n);
}

/// A run with about k − 1 other symbols in each window, so that most of its factors differ from
/// each other and still have an error left. It ends with as many different symbols as pay.
string sprinkled_text(const Shape& s) {
    if (s.k == 0) return run(s.n);
    const size_t sigma = std::clamp<size_t>(s.k == 1 ? s.n : s.n / 2, 2, 256);
    const size_t gap = std::max<size_t>(1, s.m / std::max<size_t>(s.k - 1, 1));
    return sprinkled(alphabet(sigma), gap, s.n);
}

struct Family {
    std::string_view name;
    string (*pattern)(const Shape&, size_t index) = [](const Shape& s, size_t) { return run(s.m); };
    string (*text)(const Shape&) = [](const Shape& s) { return run(s.n); };
    bool in_notation = false;
};

/// Experiments name these, so a family never changes its bytes. New ones go to the end.
const std::array families{
    // Every window matches up to its last, first or middle symbol, or throughout.
    Family{"last-differs", [](const Shape& s, size_t i) { return run_except(s.m, s.m - 1, i); }},
    Family{"first-differs", [](const Shape& s, size_t i) { return run_except(s.m, 0, i); }},
    Family{"middle-differs", middle_pattern},
    Family{"all-equal"},
    // From the second symbol of the text on, each one fails once and matches once.
    Family{"second-differs", [](const Shape& s, size_t i) { return run_except(s.m, 1 % s.m, i); }},
    // Two windows in m match in full, and share half of their symbols.
    Family{"both-halves",
           [](const Shape& s, size_t i) { return run_except(s.m, (s.m + 1) / 2 % s.m, i); },
           [](const Shape& s) { return periodic(run((s.m + 1) / 2) + 'b', s.n); }},
    // The same with no symbol wasted, at the text's end or for an odd m.
    Family{"flush-halves", middle_pattern, flush_halves_text},
    // The pattern sorts before every suffix, and differs from the smaller half only at its end.
    Family{"below-all", [](const Shape& s, size_t) { return string(s.m - 1, 'b') + 'a'; },
           [](const Shape& s) { return s.n == 0 ? "" : string(s.n - 1, 'b') + 'c'; }},
    // Many borders and many overlapping matches.
    Family{"fibonacci", [](const Shape& s, size_t i) { return fibonacci(s.m + i).substr(i); },
           [](const Shape& s) { return fibonacci(s.n); }},
    // Induced sorting recurses on half of the string at every level. With a large separator between
    // them, pattern and text are one ruler.
    Family{"ruler", [](const Shape& s, size_t) { return ruler(s.m % 2, s.m); },
           [](const Shape& s) { return ruler(s.m % 2 + s.m + 1, s.n); }},
    // No symbol in common: the largest distance.
    Family{.name = "disjoint", .text = [](const Shape& s) { return string(s.n, 'b'); }},
    // The best alignment leaves no long stretch of the text without a symbol of the pattern.
    Family{.name = "spread", .text = [](const Shape& s) { return spread(s.n, s.m); }},
    // The best match is nearly 2m long, and the last thing in the text.
    Family{"stretched", stretched_pattern, stretched_text},
    // Every short factor occurs, so no branch of a search in an index dies early.
    Family{"de-bruijn",
           [](const Shape& s, size_t i) { return periodic("abcd", s.m + i).substr(i); },
           [](const Shape& s) { return de_bruijn("abcd", s.n); }},
    // The same with as many branches as there can be.
    Family{"de-bruijn-256",
           [](const Shape& s, size_t i) { return periodic("abcd", s.m + i).substr(i); },
           [](const Shape& s) { return de_bruijn(alphabet(256), s.n); }},
    // Many branches that stay alive to the pattern's end.
    Family{.name = "sprinkled", .text = sprinkled_text},
    // z matches end at every position. The patterns have up to z symbols, whatever m is.
    Family{"nested", [](const Shape&, size_t i) { return run(i + 1); }},
    // As many output links at every position as z patterns of up to m symbols allow.
    Family{"bounded-nest", nest_pattern},
    // A keyword tree of depth z + 1, whatever m is, is walked at every position; nothing matches.
    Family{"comb", [](const Shape&, size_t i) { return run(i + 1) + 'b'; }},
    // A keyword tree of depth m is walked to its end at every position, past z − 1 near misses.
    Family{"deep-comb",
           [](const Shape& s, size_t i) {
               return i + 1 == s.z ? run(s.m) : run_except(s.m, s.m - 1 - i % s.m, i / s.m);
           }},
    // Each of the m/2 pieces between wildcards matches at every position.
    Family{.name = "many-pieces",
           .pattern = [](const Shape& s, size_t) { return periodic("a*", s.m); },
           .in_notation = true},
    Family{.name = "nested-pieces", .pattern = pieces_pattern, .in_notation = true},
    // All states stay active; a backtracking matcher tries 2^m ways.
    Family{
        .name = "optional-run",
        .pattern = [](const Shape& s, size_t) { return fmt::format("(a?){{{0}}}a{{{0}}}", s.m); },
        .in_notation = true},
    // A backward search shifts by 1 from the text's first symbol on, and reads m in each window.
    Family{"long-and-short", [](const Shape& s, size_t i) { return run(i == 0 ? s.m : 1); }},
    // Colussi's holes, half of the pattern, are tested after they have failed as a nohole.
    Family{"back-to-back", middle_pattern,
           [](const Shape& s) { return ending_with(middle_pattern(s, 0), s.n); }},
    // Every second symbol fails once, at the pattern's end.
    Family{"alternating", alternating_pattern, [](const Shape& s) { return periodic("ab", s.n); }},
    // A match every ⌊m/2⌋ + 2 symbols, which is no period, so that nothing is remembered of it.
    Family{"spaced-middles", middle_pattern,
           [](const Shape& s) { return periodic(run(s.m / 2) + "ba", s.n); }},
    // aᵏ⁻¹baᵏb in its own powers, after Crochemore and Lecroq (1997): k of 2k + 1 symbols fail
    // first.
    Family{"two-runs",
           [](const Shape& s, size_t) {
               return ending_with('a' + two_runs((std::max<size_t>(s.m, 3) - 3) / 2), s.m);
           },
           [](const Shape& s) {
               return ending_with(two_runs((std::max<size_t>(s.m, 3) - 3) / 2), s.n);
           }},
    // aᵏbaᵏbaᵏ where every second run is one longer: Boyer-Moore reads most symbols three times.
    Family{"three-runs",
           [](const Shape& s, size_t) { return ending_with('b' + run(s.m / 3), s.m); },
           [](const Shape& s) {
               const size_t cut = s.m % 3 == 0 ? 1 : 0;  // as the pattern's first run is short
               return periodic(run(s.m / 3) + 'b' + run(s.m / 3) + "ba", cut + s.n).substr(cut);
           }},
    // As `optional-run`, for a matcher that drops the optional parts at a pattern's front.
    Family{
        .name = "optional-middle",
        .pattern = [](const Shape& s, size_t) { return fmt::format("a(a?){{{0}}}a{{{0}}}", s.m); },
        .in_notation = true},
};

}  // namespace

std::vector<string> worst_case_families() {
    std::vector<string> names;
    names.reserve(families.size());
    for (const Family& family : families) names.emplace_back(family.name);
    return names;
}

std::vector<string> starting_families() {
    std::vector<string> names = worst_case_families();
    names.erase(std::find(names.begin(), names.end(), "optional-run") + 1, names.end());
    return names;
}

WorstCase worst_case(std::string_view family, size_t n, size_t m, size_t z, size_t k) {
    if (m == 0) {
        constexpr size_t usual_m = 16;
        return {std::vector<string>(z), worst_case(family, n, usual_m, z, k).text};
    }
    const Shape shape{n, m, z, k};
    for (const Family& known : families) {
        if (known.name != family) continue;
        WorstCase input{{}, known.text(shape), known.in_notation};
        for (size_t i = 0; i < z; ++i) input.patterns.push_back(known.pattern(shape, i));
        return input;
    }
    throw std::invalid_argument(fmt::format("there is no family of worst cases called {}", family));
}

}  // namespace stringlab::generators
