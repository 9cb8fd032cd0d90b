// The vector tests behind wildcard/tuned and regex/tuned, and the filters of approximate/tuned,
// at the lengths where their strategies change. Each text lies against a guard page.

#include <gtest/gtest.h>

#include <cmath>

#include "algorithms/approximate/tuned/gram_filter.hpp"
#include "algorithms/approximate/tuned/piece_filter.hpp"
#include "algorithms/catalog.hpp"
#include "algorithms/parts/vector/targets.hpp"
#include "algorithms/regex/parser.hpp"
#include "algorithms/regex/tuned/fixed_run.hpp"
#include "generators/patterns.hpp"
#include "harness/sandbox/guarded_input.hpp"

namespace stringlab {
namespace {

constexpr std::string_view twenty_letters = "abcdefghijklmnopqrst";

std::string drawn_from(std::string_view symbols, std::size_t n, generators::Random& random) {
    std::string text(n, '\0');
    for (char& symbol : text) symbol = symbols[random.below(symbols.size())];
    return text;
}

/// On every vector target, with one searcher against the guards at both ends of the text.
void expect_tuned_as(const std::string& reference, const Case& input) {
    const Algorithm& plain = Catalog::built_in().algorithm(reference);
    const Algorithm& tuned =
        Catalog::built_in().algorithm(std::string(plain.problem->name) + "/tuned");
    const Answer expected = solve(plain, input);
    ASSERT_FALSE(expected.numbers.empty()) << input.patterns[0] << " proves nothing";
    const Query query = input.query();
    sandbox::GuardedText guarded({.reloaded_often = true});
    const std::string usual = vector_target();
    const std::vector<std::string> targets = vector_targets();
    for (std::size_t t = 0; t < std::max<std::size_t>(targets.size(), 1); ++t) {
        if (!targets.empty()) force_vector_target(targets[t]);
        const auto searcher = tuned.engine->prepare(query, nullptr);
        for (const auto edge : {sandbox::Placement::Edge::start, sandbox::Placement::Edge::end}) {
            Answer actual;
            searcher->search(guarded.load(as_bytes(input.text), {edge}), nullptr, nullptr, actual);
            EXPECT_TRUE(actual == expected)
                << input.patterns[0] << ", k = " << query.k << ", n = " << input.text.size()
                << " on " << vector_target();
        }
    }
    if (!targets.empty()) force_vector_target(usual);
}

/// The pattern has `.` for a wildcard.
void expect_positions_found(std::string pattern, const std::string& text) {
    expect_tuned_as("regex/nfa", {{pattern}, text});
    std::replace(pattern.begin(), pattern.end(), '.', '?');
    expect_tuned_as("wildcard/shift-and", {{pattern}, text});
}

TEST(PositionScan, FindsMatchesAtBothEndsForAnyNumberOfStarts) {
    generators::Random random(1);
    for (const std::size_t m : {1, 3, 7, 8, 9, 17, 200, 256}) {
        for (const std::size_t starts : {1, 2, 57, 58, 63, 64, 65, 127, 128, 129, 256, 257, 700}) {
            const std::string unit =
                drawn_from("abc", std::max<std::size_t>(1, starts - 1), random);
            std::string text;
            while (text.size() < starts + m) text += unit;
            text.resize(starts + m - 1);
            std::string pattern = text.substr(0, m);
            if (m > 2) pattern[1 + random.below(m - 2)] = '.';
            expect_positions_found(pattern, text);
        }
    }
}

TEST(PositionScan, FollowsATextWhoseAlphabetChanges) {
    generators::Random random(2);
    std::string text;
    for (const std::string_view symbols : {twenty_letters, twenty_letters.substr(0, 2)}) {
        text += drawn_from(symbols, 20'000, random) + std::string(45'000, 'z');
    }
    for (std::size_t start = 0; start < text.size() - 12; start += 4095) {
        text.replace(start, 12, start % 2 == 0 ? "abaabbabbbaa" : "abaabbabbbac");
    }
    for (const char* pattern : {"a", "a.a", "aba.bbabbbaa", "a[ab].[ac]b[^a][ab][bc]b[bd]a[ab]"}) {
        expect_positions_found(pattern, text);
    }
}

TEST(PositionScan, TestsEveryPositionWhereMostStartsPass) {
    std::string text(1500, 'a');
    for (const std::size_t at : {90, 170, 241, 600, 700, 1400}) text[at] = 'b';
    for (const char* end : {"a", "[ac]", "[^b]b", ".."}) {
        expect_positions_found(std::string(69, 'a') + end, text);
    }
    expect_positions_found("...", text);
}

TEST(PositionScan, TakesClassesWithManyDistinctRows) {
    std::string all;
    std::string diagonal;
    for (std::size_t symbol = 0; symbol < byte_values; ++symbol) {
        all += static_cast<char>(symbol);
        if (symbol % 17 == 0) diagonal += notation::hexadecimal(symbol);
    }
    generators::Random random(3);
    const std::string text = drawn_from(all, 3000, random);
    std::string pattern = '[' + diagonal + ']';
    for (int i = 0; i < 6; ++i) {
        expect_positions_found(pattern, text);
        pattern.append("[^").append(diagonal).append("]");
    }
}

TEST(FixedRun, IsTheRarestAndKnowsWhatLiesBehindIt) {
    const auto run_of = [](std::string_view pattern) {
        return regex::tuned::rarest_run_of(regex::parse(as_bytes(pattern), Syntax::regex));
    };
    const auto run = run_of("ab.?cd[ef]g(h|ij)k{2,4}");
    EXPECT_EQ(wildcard::write(run.positions), "cd[ef]g");
    EXPECT_EQ(run.least_behind, 3);
    EXPECT_EQ(run.most_behind, 6);
    EXPECT_TRUE(run.telling && !run.whole);
    EXPECT_TRUE(run_of("(a|b)(c.){2}").whole);
    EXPECT_FALSE(run_of("^abc").whole);
    EXPECT_FALSE(run_of("a.?[bc]").telling);
}

TEST(FixedRun, FiltersWhileItIsRare) {
    generators::Random random(4);
    std::string text = drawn_from(twenty_letters, 70'000, random);
    // Across the ends of stretches, at both ends of the text, and in close pairs.
    for (const std::size_t start : {0, 3000, 3009, 8189, 16'382, 32'765, 69'993}) {
        text.replace(start, 7, "aXYZbcd");
    }
    for (int round = 0; round < 2; ++round) {
        for (const char* pattern : {"a.?XYZ.{0,9}[c-k]", "^.XYZ", "XYZ.{2,40}$", "XYZ[a-h]+",
                                    "a.*XYZ", "XYZ(b|cd)(..)*d"}) {
            expect_tuned_as("regex/nfa", {{pattern}, text});
        }
        for (std::size_t start = 17'000; start < 19'000; start += 11) text.replace(start, 3, "XYZ");
    }
}

TEST(PieceFilter, FindsDamagedCopiesAtBothEndsAndAcrossBatches) {
    generators::Random random(5);
    using Shape = std::pair<std::size_t, std::size_t>;
    for (const auto& [m, k] : {Shape{16, 0}, Shape{6, 1}, Shape{20, 2}, Shape{64, 6}, Shape{65, 3},
                               Shape{130, 12}, Shape{200, 31}, Shape{200, 32}, Shape{1024, 2}}) {
        for (const std::size_t n : {m + k, m + 127, m + 513, m + 9000}) {
            const std::string_view symbols = twenty_letters.substr(0, n % 2 == 0 ? 4 : 20);
            const std::string pattern = drawn_from(symbols, m, random);
            std::string text = drawn_from(symbols, n, random);
            for (const std::size_t start : {505, 8700}) {
                const double rate = static_cast<double>(k) / static_cast<double>(m);
                if (start > n) continue;
                text.insert(start, generators::mutate(pattern, rate, symbols, true, random));
            }
            // These two lie on the first diagonal and on the last.
            text.replace(0, m - k, pattern.substr(k));
            text.replace(text.size() - (m - k), m - k, pattern.substr(0, m - k));
            expect_tuned_as("approximate/myers", {{pattern}, text, {.k = k}});
        }
    }
}

TEST(PieceFilter, GivesUpWherePiecesFillTheText) {
    using namespace approximate::tuned;
    generators::Random random(6);
    const std::string pattern = drawn_from(twenty_letters, 24, random);
    std::string text = drawn_from(twenty_letters, 20'000, random) + pattern;
    while (text.size() < 60'000) text += pattern.substr(0, 9);
    text += pattern;
    expect_tuned_as("approximate/myers", {{pattern}, text, {.k = 2}});
    expect_tuned_as("approximate/myers",
                    {{std::string(20, 'a') + "bcde"}, std::string(900, 'a') + "bd", {.k = 2}});

    const PieceFilter filter(as_bytes(pattern), 0.05);
    if (std::isinf(filter.cost(2))) return;  // there are no vectors
    const VerifyingScan scan(as_bytes(pattern));
    Answer hits;
    Verifier verifier(scan, as_bytes(text), 2, Report::all, Found(hits));
    filter.run(verifier, 1);
    EXPECT_GT(verifier.settled(), 20'000);
    EXPECT_LT(verifier.settled(), 40'000);
}

TEST(GramFilter, FindsAPieceAtEveryPhaseOfItsStrideAndAtTheEnd) {
    using namespace approximate::tuned;
    generators::Random random(7);
    const std::string pattern = drawn_from(twenty_letters, 99, random);
    const VerifyingScan scan(as_bytes(pattern));
    const GramFilter filter(as_bytes(pattern), {.limit = 10, .q = 4, .stride = 6});
    for (std::size_t phase = 0; phase < 11; ++phase) {
        std::string copy = pattern;  // with one piece whole, and another each time
        for (std::size_t piece = 0; piece < 11; ++piece) {
            if (piece != phase) copy[9 * piece + 4] = 'z';
        }
        std::string text = copy;
        for (const std::size_t gap : {1400, 3}) {
            text.append(drawn_from(twenty_letters, gap + phase, random)).append(copy);
        }
        const Case input{{pattern}, text, {.k = 10}};
        expect_tuned_as("approximate/myers", input);

        Answer hits;
        Verifier verifier(scan, as_bytes(text), 10, Report::all, Found(hits));
        filter.run(verifier, std::numeric_limits<double>::max());
        EXPECT_EQ(hits.numbers,
                  solve(Catalog::built_in().algorithm("approximate/myers"), input).numbers);
    }
}

TEST(GramFilter, HandsOverWherePiecesFillTheText) {
    using namespace approximate::tuned;
    generators::Random random(8);
    const std::string pattern = drawn_from(twenty_letters, 400, random);
    std::string text = drawn_from(twenty_letters, 10'000, random) + pattern;
    while (text.size() < 40'000) {
        text += pattern.substr(0, random.below(40) == 0 ? 395 : 45);
        text += drawn_from(twenty_letters, 200, random);
    }
    for (const std::size_t k : {9, 40})
        expect_tuned_as("approximate/myers", {{pattern}, text, {.k = k}});

    const VerifyingScan scan(as_bytes(pattern));
    Answer hits;
    Verifier verifier(scan, as_bytes(text), 9, Report::all, Found(hits));
    GramFilter(as_bytes(pattern), {.limit = 9, .q = 8, .stride = 33}).run(verifier, 0.3);
    EXPECT_GT(verifier.settled(), 10'000);
    EXPECT_LT(verifier.settled(), 30'000);
}

}  // namespace
}  // namespace stringlab
