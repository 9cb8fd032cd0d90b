// The property test's texts are short. These are long enough for sampling, batches and the guard.

#include <gtest/gtest.h>

#include <random>
#include <tuple>

#include "algorithms/catalog.hpp"
#include "algorithms/exact/tuned/rare_symbols.hpp"
#include "algorithms/exact/tuned/sampled_grams.hpp"
#include "algorithms/parts/vector/targets.hpp"
#include "harness/sandbox/guarded_input.hpp"

namespace stringlab::exact {
namespace {

using Text = std::vector<Byte>;

Text random_text(std::size_t n, unsigned sigma) {
    std::mt19937 random(n + sigma);
    Text text(n);
    for (Byte& symbol : text) symbol = random() % sigma;
    return text;
}

/// Pattern and text end with a page, or by turns begin with one, and the next page is unreadable.
void expect_same_as_kmp(Bytes pattern, Bytes text) {
    using Edge = sandbox::Placement::Edge;
    static sandbox::GuardedText guarded_pattern({.reloaded_often = true});
    static sandbox::GuardedText guarded_text({.reloaded_often = true});
    const Edge edge = text.size() % 3 == 0 ? Edge::start : Edge::end;
    pattern = guarded_pattern.load(pattern, {edge});
    text = guarded_text.load(text, {edge});
    const Query query{{}, {pattern}};
    const Catalog& catalog = Catalog::built_in();
    const Answer expected = solve(catalog.algorithm("exact/kmp"), query, text);
    const auto check = [&] {
        EXPECT_TRUE(solve(catalog.algorithm("exact/tuned"), query, text) == expected)
            << "m = " << pattern.size() << ", n = " << text.size() << " on " << vector_target();
    };
    const std::string usual = vector_target();
    for (const std::string& target : vector_targets()) {
        if (target == usual) continue;
        force_vector_target(target);
        check();
    }
    if (!vector_targets().empty()) force_vector_target(usual);
    check();
}

TEST(ExactTuned, FindsMatchesAtBothEndsOfLongTexts) {
    for (const unsigned sigma : {2, 4, 20, 256}) {
        for (const std::size_t m : {1, 3, 5, 8, 9, 23, 24, 31, 32, 111, 112, 399, 1024, 5000}) {
            const std::size_t last = m % 2 == 0 ? 40'000 : RareSymbols::shortest_to_rank;
            Text text = random_text(last + m, sigma);
            const Text pattern = random_text(m, sigma);
            for (const std::size_t start : {0UL, 16'350UL, last}) {
                std::copy(pattern.begin(), pattern.end(), &text[start]);
            }
            expect_same_as_kmp(pattern, text);
        }
    }
}

TEST(ExactTuned, TakesEveryAlignmentAndRemainder) {
    const Text text = random_text(RareSymbols::fewest_windows + 140, 2);
    for (std::size_t skipped = 0; skipped < text.size(); ++skipped) {
        for (const std::size_t m : {2, 5, 6, 40}) {
            expect_same_as_kmp(Bytes(text).last(m), Bytes(text).subspan(skipped));
        }
    }
}

TEST(ExactTuned, LosesNoMatchBetweenFilterAndGuard) {
    for (const std::size_t period : {1, 3}) {
        Text text = random_text(150'000, 4);
        for (std::size_t i = 20'000; i < text.size(); ++i) {
            if (i < 100'000 || i > 130'000) text[i] = i % period;
        }
        for (const std::size_t m : {12, 40, 100, 4500})
            expect_same_as_kmp(Bytes(text).last(m), text);
    }
}

TEST(ExactTuned, ComparesEveryPositionOfThePattern) {
    for (std::size_t m = 1; m <= 42; ++m) {
        const Text pattern = random_text(m, 256);
        for (std::size_t j = 0; j <= m; ++j) {
            Text text = pattern;
            if (j < m) text[j] ^= 1;
            Answer answer;
            Verifier verifier(pattern, text, 0, Found(answer));
            ASSERT_TRUE(verifier.check(0));
            EXPECT_EQ(answer.numbers.size(), j == m ? 1 : 0) << "m = " << m << ", j = " << j;
            EXPECT_EQ(verifier.wasted() > 0, j < m);
            if (j < m) {
                EXPECT_EQ(verifier.difference(0), j);
            }
        }
    }
}

using Check = SampledGrams::Check;
using Plan = SampledGrams::Plan;

/// One input for each kind of plan.
struct Sampling {
    unsigned sigma;
    std::size_t m;
    std::size_t n;
    std::size_t q;
    std::size_t step;
    Check check;
};
constexpr std::array samplings{
    Sampling{2, 24, 3000, 16, 1, Check::none},
    Sampling{4, 24, 3000, 8, 1, Check::none},
    Sampling{12, 33, 13'000, 6, 1, Check::none},
    Sampling{256, 32, 13'000, 4, 1, Check::none},
    Sampling{2, 50, 33'000, 16, 1, Check::second_hash},
    Sampling{12, 64, 33'000, 6, 1, Check::second_hash},
    Sampling{256, 32, 33'000, 4, 1, Check::second_hash},
    Sampling{2, 136, 20'000, 16, 1, Check::later_grams},
    Sampling{4, 128, 20'000, 8, 1, Check::later_grams},
    Sampling{20, 416, 200'000, 8, 2, Check::later_grams},
};

/// A pattern whose first 24 symbols have all of a small alphabet, and no two alike of a large one.
Text pattern_for(const Sampling& input) {
    Text pattern = random_text(input.m, input.sigma);
    for (std::size_t j = 0; j < std::min<std::size_t>(input.sigma, 24); ++j) pattern[j] = j;
    return pattern;
}

TEST(ExactTuned, FindsAMatchAtEveryPlaceInAStride) {
    for (const Sampling& input : samplings) {
        const Text pattern = pattern_for(input);
        const auto plan = SampledGrams::plan_for(pattern, input.n).value_or(Plan{});
        ASSERT_EQ(std::tie(plan.q, plan.step, plan.check),
                  std::tie(input.q, input.step, input.check))
            << "σ = " << input.sigma << ", m = " << input.m;
        // Each copy is one place further in its stride, and most strides hold none.
        const std::size_t distance = 8 * plan.stride + 1;
        const Text background = random_text(input.n, input.sigma);
        for (std::size_t place = 0; place < plan.stride;) {
            Text text = background;
            for (std::size_t start = place; start + input.m <= input.n;
                 start += distance, ++place) {
                std::copy(pattern.begin(), pattern.end(), &text[start]);
            }
            expect_same_as_kmp(pattern, text);
        }
    }
}

TEST(ExactTuned, SamplesUpToTheLastStartAndNoFurther) {
    for (const Sampling& input : samplings) {
        const Text pattern = pattern_for(input);
        Text text = random_text(input.n + input.m, input.sigma);
        text.insert(text.end(), pattern.begin(), pattern.end());
        for (std::size_t skipped = 0; skipped < input.m; skipped += 1 + input.m / 32) {
            expect_same_as_kmp(pattern, Bytes(text).subspan(skipped));
        }
    }
}

TEST(ExactTuned, LosesNoMatchWhereItPrefetches) {
    for (const std::size_t m : {32, 64, 1024}) {
        Text text = random_text(600'000, 4);
        const Text pattern = random_text(m, 4);
        EXPECT_FALSE(SampledGrams::plan_for(pattern, 200'000).value_or(Plan{}).prefetch);
        ASSERT_TRUE(SampledGrams::plan_for(pattern, text.size()).value_or(Plan{}).prefetch);
        for (std::size_t rest = m; rest <= text.size(); rest += 19 * m + 1) {
            std::copy(pattern.begin(), pattern.end(), &text[text.size() - rest]);
        }
        expect_same_as_kmp(pattern, text);
    }
}

TEST(ExactTuned, BuildsNoMoreOfATableThanTheTextPaysFor) {
    const Text dna = random_text(5000, 4);
    const Text prose = random_text(5000, 64);
    EXPECT_FALSE(SampledGrams::small_alphabet.reached(64, 2000));
    EXPECT_FALSE(SampledGrams::plan_for(Bytes(prose).first(64), 5000));
    EXPECT_FALSE(SampledGrams::plan_for(Bytes(prose).first(31), 1'000'000));
    EXPECT_FALSE(SampledGrams::plan_for(Bytes(prose).first(64), 9000));
    EXPECT_TRUE(SampledGrams::plan_for(Bytes(prose).first(128), 9000));
    const auto stride_for = [&](std::size_t n) {
        return SampledGrams::plan_for(dna, n).value_or(Plan{}).stride;
    };
    EXPECT_EQ(stride_for(8000), 64);
    EXPECT_EQ(stride_for(200'000), 1008);
    EXPECT_EQ(stride_for(1'000'000'000), 4032);
}

/// Where each filter stops.
std::pair<std::size_t, std::size_t> stops(Bytes pattern, Bytes text) {
    Answer answer;
    Verifier first(pattern, text, 0, Found(answer));
    Verifier second = first;
    const auto plan = SampledGrams::plan_for(pattern, text.size());
    return {RareSymbols(pattern, text).scan(0, first),
            plan ? SampledGrams(pattern, text, *plan).scan(0, second) : text.size()};
}

TEST(ExactTuned, FiltersGiveUpEarlyOnARunAndNeverOnRandomText) {
    const auto [rare, sampled] = stops(Text(1000, 'a'), Text(100'000, 'a'));
    EXPECT_LT(rare, 100);
    EXPECT_LT(sampled, 100);
    for (const unsigned sigma : {2, 4, 256}) {
        const Text text = random_text(100'000, sigma);
        EXPECT_EQ(stops(Bytes(text).first(40), text), std::pair(99'961UL, 99'961UL));
    }
}

TEST(ExactTuned, LearnsThePositionAtWhichARunDiffers) {
    Text text(600'000, 'a');  // long enough to forget it, and learn it again
    for (const std::size_t m : {40, 1000}) {
        for (const std::size_t j : {1UL, m / 2 - 3, m - 2}) {
            Text pattern(m, 'a');
            pattern[j] = 'b';
            const std::size_t windows = text.size() - m + 1;
            EXPECT_EQ(stops(pattern, text), std::pair(windows, windows)) << m << ", " << j;
        }
    }
    for (std::size_t i = 7; i < text.size(); i += 1 + i / 3) text[i] = 'b';
    for (const std::size_t m : {8, 40, 1000}) {
        Text pattern(m, 'a');
        pattern[m / 2 - 1] = 'b';
        expect_same_as_kmp(pattern, text);
    }
}

TEST(ExactTuned, TestsMorePositionsOnASmallerAlphabet) {
    const auto tests_for = [](std::size_t n, unsigned sigma) {
        const Text text = random_text(n, sigma);
        return RareSymbols(Bytes(text).last(20), text).test_count();
    };
    EXPECT_EQ(tests_for(300'000, 2), 8);
    EXPECT_EQ(tests_for(300'000, 4), 6);
    EXPECT_EQ(tests_for(300'000, 256), 2);
    EXPECT_EQ(tests_for(5000, 2), 8);
    EXPECT_GE(tests_for(5000, 4), 5);
    EXPECT_EQ(tests_for(5000, 16), 3);
    EXPECT_EQ(tests_for(5000, 256), 2);
}

}  // namespace
}  // namespace stringlab::exact
