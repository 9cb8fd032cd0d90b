// The property test's texts are short. These are long enough for windows, filters and full caches.

#include <gtest/gtest.h>

#include "algorithms/catalog.hpp"
#include "algorithms/parts/vector/targets.hpp"
#include "algorithms/regex/parser.hpp"
#include "algorithms/regex/tuned/lazy_dfa.hpp"
#include "algorithms/regex/tuned/rare_classes.hpp"
#include "algorithms/regex/tuned/short_front.hpp"
#include "algorithms/regex/tuned/skipping_dfa.hpp"
#include "algorithms/regex/tuned/thresholds.hpp"
#include "algorithms/regex/tuned/word_choice.hpp"
#include "generators/random.hpp"

namespace stringlab::regex::tuned {
namespace {

/// Heap blocks of the exact size, so that a sanitizer sees any read past either end.
using Text = std::vector<Byte>;

constexpr std::size_t window = window_words * word_bits;
constexpr std::string_view letters = "abcdefghijklmnopqrst";

Text random_text(std::size_t n, std::string_view symbols) {
    generators::Random random(n);
    Text text(n);
    for (Byte& symbol : text) symbol = symbols[random.below(symbols.size())];
    return text;
}

void plant(std::string_view word, std::size_t start, Text& text) {
    std::copy(word.begin(), word.end(), &text[start]);
}

Expression parsed(std::string_view pattern) { return parse(as_bytes(pattern), Syntax::regex); }

Answer ends_by_nfa(std::string_view pattern, Bytes text) {
    Answer ends =
        solve(Catalog::built_in().algorithm("regex/nfa"), {{}, {as_bytes(pattern)}}, text);
    EXPECT_FALSE(ends.numbers.empty()) << pattern << " proves nothing";
    return ends;
}

/// On every vector target, and twice with one searcher.
void expect_same_as_nfa(std::string_view pattern, Bytes text) {
    const Answer expected = ends_by_nfa(pattern, text);
    const Query query{{}, {as_bytes(pattern)}};
    const std::string usual = vector_target();
    const std::vector<std::string> targets = vector_targets();
    for (std::size_t t = 0; t < std::max<std::size_t>(targets.size(), 1); ++t) {
        if (!targets.empty()) force_vector_target(targets[t]);
        const auto searcher =
            Catalog::built_in().algorithm("regex/tuned").engine->prepare(query, nullptr);
        for (int run = 0; run < 2; ++run) {
            Answer actual;
            searcher->search(text, nullptr, nullptr, actual);
            EXPECT_TRUE(actual == expected)
                << pattern << ", n = " << text.size() << " on " << vector_target();
        }
    }
    if (!targets.empty()) force_vector_target(usual);
}

TEST(RegexTuned, FindsMatchesAcrossWindows) {
    for (const std::size_t n : {window - 1, window, 2 * window + 1}) {
        const Text text = random_text(n, "ab");
        for (const char* pattern : {"ab.{2,5}b", "a.{63}b.{64}a.{60,200}bbbbbbb", "(ab|b){3,6}a",
                                    "a(ab|b){3,6}a", "^.{3}|..$", "ba*.{70}a+b", "^.*$"}) {
            expect_same_as_nfa(pattern, text);
            expect_same_as_nfa(pattern, Bytes(text).subspan(37));
        }
    }
}

TEST(RegexTuned, CarriesALoopThroughWholeWindows) {
    Text text = random_text(5 * window, "ab");
    plant("x", window - 1, text);
    plant("y", 3 * window, text);
    plant("xyy", 4 * window - 1, text);
    for (const char* pattern : {"x[ab]*y", "x.+y[^x]{2,}x", "y[^x]*$"}) {
        expect_same_as_nfa(pattern, text);
    }
}

TEST(RegexTuned, TakesClassesWithManyDistinctRows) {
    std::string all;
    std::string diagonal = "[";
    for (std::size_t symbol = 0; symbol < byte_values; ++symbol) {
        all += static_cast<char>(symbol);
        if (symbol % 17 == 0) diagonal += notation::hexadecimal(symbol);
    }
    expect_same_as_nfa(diagonal + "]+", random_text(window, all));
    expect_same_as_nfa("." + diagonal + "]+", random_text(window, all));
}

TEST(RegexTuned, FiltersByRareClasses) {
    constexpr std::string_view match = "aXbcYdZe";
    Text text = random_text(thresholds::shortest_text_to_sample + 5, letters);
    // Alone, at every place in a word; then so dense that whole windows are checked.
    for (std::size_t start = 0; start < 50'000; start += 769) plant(match, start, text);
    for (std::size_t start = 51'300; start < 52'200; start += 9) plant(match, start, text);
    plant("aXbcYdZq", 60'000, text);
    plant(match, text.size() - match.size(), text);
    for (const char* pattern : {"[a-d]X[b-k]{1,3}Y[c-p].?Z[e-m]", "(^a|k)X[b-k][c-k]Yd(b*){0}",
                                "[a-d]X.{0,90}Y[c-p]Z[e-m]$"}) {
        EXPECT_TRUE(rare_classes_of(parsed(pattern), Sample(text))) << pattern;
        expect_same_as_nfa(pattern, text);
    }
}

TEST(RegexTuned, SkipsToTheHeadOfALoop) {
    Text text = random_text(thresholds::shortest_text_to_sample, letters);
    for (std::size_t start = 0; start < 65'000; start += 1031) plant("XYabXYababZ", start, text);
    plant("XYab", text.size() - 4, text);
    for (const char* pattern : {"XY(ab)+Z?", "(XY|Yab)(a.)*$", "(^X|bXY)(..)*Z", "(XYab){2,}",
                                ".(XYab){2,}", "XY.{1100}a"}) {
        expect_same_as_nfa(pattern, text);
    }
}

TEST(RegexTuned, SkipsToARareHeadInPlaceOfBitStreams) {
    Text text = random_text(thresholds::shortest_text_to_sample, letters);
    for (std::size_t start = 0; start < 65'000; start += 3001) plant("b@cd@", start, text);
    plant("b@c", text.size() - 3, text);
    for (const char* pattern : {"[a-m]@[a-m]+", "[a-c]@[a-m]*@", "@[c-e]+$", "^b@[a-m]+"}) {
        const Expression expression = parsed(pattern);
        EXPECT_TRUE(SkippingDfa::may_beat_streams(expression)) << pattern;
        EXPECT_EQ(SkippingDfa(expression).beats_streams(expression, text), has_stream_kernel())
            << pattern;
        expect_same_as_nfa(pattern, text);
    }
    EXPECT_FALSE(SkippingDfa::may_beat_streams(parsed("b@.*c")));
    const Expression endless_here = parsed("b@[^X]*c");
    EXPECT_FALSE(SkippingDfa(endless_here).beats_streams(endless_here, text));
}

TEST(RegexTuned, ShortensRepeatsAtTheFrontOnly) {
    const Text text = random_text(3000, "abc");
    const std::vector<std::pair<const char*, std::size_t>> longest = {
        {"(ab)?c+a", 2}, {"(a+b){2,5}c", unbounded}, {"(a*|b)c{2,}a?", 3}, {"(a+b)+c|b*ca", 3},
        {"(^.)+.", 2},   {"^.+c", unbounded}};
    for (const auto& [pattern, length] : longest) {
        EXPECT_EQ(extent_of(with_short_front(parsed(pattern))).longest, length) << pattern;
        expect_same_as_nfa(pattern, text);
    }
}

TEST(RegexTuned, ReportsEachEndOfAChoiceOfWordsOnceAndInOrder) {
    constexpr std::string_view pattern = "abcdefg|bcd|(a|b|f)()(ab|cd)e|cde|bcd|aaa";
    EXPECT_EQ(WordChoice::words_of(parsed(pattern)),
              (std::vector<std::string>{"aaa", "bcd", "aabe", "babe", "fabe", "cde", "abcdefg"}));
    EXPECT_FALSE(WordChoice::words_of(parsed("^abc|defg")));
    for (const std::size_t n : {40, 20'000}) {
        Text text = random_text(n, "abcdefg");
        plant("abcdefg", 0, text);
        std::fill_n(&text[n / 2], n / 4, 'a');
        plant("abcdefg", n - 7, text);
        expect_same_as_nfa(pattern, text);
    }
}

TEST(RegexTuned, SurvivesAFullCache) {
    Text text = random_text(20'000, "ab");
    std::fill_n(&text[5000], 8000, 'b');  // here the states pay for themselves
    constexpr std::string_view pattern = "a(a|b){12}(aa)+|^ab|b$";
    const Answer expected = ends_by_nfa(pattern, text);
    for (const std::size_t cache_bytes : {0, 2000, 50'000}) {
        Answer actual;
        LazyDfa(parsed(pattern), cache_bytes).search(text, Found(actual));
        EXPECT_TRUE(actual == expected) << cache_bytes;
    }
}

}  // namespace
}  // namespace stringlab::regex::tuned
