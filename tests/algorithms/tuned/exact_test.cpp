// The property test's texts are short. These are long enough for sampling, batches and the guard.

#include <gtest/gtest.h>

#include <optional>
#include <random>

#include "algorithms/catalog.hpp"
#include "algorithms/exact/tuned/rare_symbols.hpp"
#include "algorithms/exact/tuned/sampled_grams.hpp"
#include "algorithms/exact/tuned/thresholds.hpp"
#include "algorithms/parts/vector/targets.hpp"
#include "harness/sandbox/guarded_input.hpp"

namespace stringlab::exact {
namespace {

using Text = std::vector<Byte>;
using Check = SampledGrams::Check;
using Plan = SampledGrams::Plan;

Text random_text(std::size_t n, unsigned sigma) {
    std::mt19937 random(n + sigma);
    Text text(n);
    for (Byte& symbol : text) symbol = random() % sigma;
    return text;
}

/// The answer of `SampledGrams` alone, which must not give up.
Answer sampled_with(const Plan& plan, Bytes pattern, Bytes text) {
    Answer answer;
    Verifier verifier(pattern, text, 0, Found(answer));
    EXPECT_EQ(SampledGrams(pattern, text, plan).scan(0, verifier),
              text.size() - pattern.size() + 1);
    std::sort(answer.numbers.begin(), answer.numbers.end());
    return answer;
}

/// Checks exact/tuned, or `SampledGrams` with a `forced` plan, on every vector target.
/// Pattern and text end with a page, or by turns begin with one, and the next page is unreadable.
void expect_same_as_kmp(Bytes pattern, Bytes text, const std::optional<Plan>& forced = {}) {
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
        const Answer answer = forced ? sampled_with(*forced, pattern, text)
                                     : solve(catalog.algorithm("exact/tuned"), query, text);
        EXPECT_TRUE(answer.numbers == expected.numbers)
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
            const std::size_t last = m % 2 == 0 ? 40'000 : thresholds::shortest_to_rank;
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
    const Text text = random_text(thresholds::fewest_windows_to_sample + 140, 2);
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

/// Each kind of plan, with an input that it suits. The tests force it, whatever the thresholds.
struct Sampling {
    unsigned sigma;
    std::size_t m;
    std::size_t n;
    Plan plan;
};

constexpr Plan plan_of(std::size_t q, std::size_t stride, Check check, std::size_t step = 1) {
    return {.q = q,
            .stride = stride,
            .step = step,
            .check = check,
            .table_bits = thresholds::most_table_bits,
            .prefetch = false};
}

constexpr std::array samplings{
    Sampling{2, 24, 3000, plan_of(16, 9, Check::none)},
    Sampling{4, 24, 3000, plan_of(8, 17, Check::none)},
    Sampling{12, 33, 13'000, plan_of(6, 28, Check::none)},
    Sampling{256, 32, 13'000, plan_of(4, 29, Check::none)},
    Sampling{2, 50, 33'000, plan_of(16, 35, Check::second_hash)},
    Sampling{12, 64, 33'000, plan_of(6, 59, Check::second_hash)},
    Sampling{256, 32, 33'000, plan_of(4, 29, Check::second_hash)},
    Sampling{2, 136, 20'000, plan_of(16, 112, Check::later_grams)},
    Sampling{4, 128, 20'000, plan_of(8, 112, Check::later_grams)},
    Sampling{20, 416, 200'000, plan_of(8, 400, Check::later_grams, 2)},
};

TEST(ExactTuned, FindsAMatchAtEveryPlaceInAStride) {
    for (const Sampling& input : samplings) {
        const Text pattern = random_text(input.m, input.sigma);
        // Each copy is one place further in its stride, and most strides hold none.
        const std::size_t distance = 8 * input.plan.stride + 1;
        const Text background = random_text(input.n, input.sigma);
        for (std::size_t place = 0; place < input.plan.stride;) {
            Text text = background;
            for (std::size_t start = place; start + input.m <= input.n;
                 start += distance, ++place) {
                std::copy(pattern.begin(), pattern.end(), &text[start]);
            }
            expect_same_as_kmp(pattern, text, input.plan);
        }
    }
}

TEST(ExactTuned, SamplesUpToTheLastStartAndNoFurther) {
    for (const Sampling& input : samplings) {
        const Text pattern = random_text(input.m, input.sigma);
        Text text = random_text(input.n + input.m, input.sigma);
        text.insert(text.end(), pattern.begin(), pattern.end());
        for (std::size_t skipped = 0; skipped < input.m; skipped += 1 + input.m / 32) {
            expect_same_as_kmp(pattern, Bytes(text).subspan(skipped), input.plan);
        }
    }
}

TEST(ExactTuned, LosesNoMatchWhereItPrefetches) {
    for (Sampling input : samplings) {
        input.plan.prefetch = true;
        const Text pattern = random_text(input.m, input.sigma);
        Text text = random_text(1500 * input.plan.stride, input.sigma);
        for (std::size_t rest = input.m; rest <= text.size(); rest += 19 * input.m + 1) {
            std::copy(pattern.begin(), pattern.end(), &text[text.size() - rest]);
        }
        expect_same_as_kmp(pattern, text, input.plan);
    }
}

TEST(ExactTuned, EveryPlanFitsItsPatternAndItsTable) {
    for (const unsigned sigma : {2, 4, 12, 256}) {
        for (std::size_t m = thresholds::small_alphabet.m; m < 10'000; m += 1 + m / 16) {
            const Text pattern = random_text(m, sigma);
            ASSERT_TRUE(SampledGrams::plan_for(pattern, 1'000'000'000) || sigma > 4);
            for (std::size_t n = thresholds::small_alphabet.n + m; n < 10'000'000'000; n *= 2) {
                const std::optional<Plan> plan = SampledGrams::plan_for(pattern, n);
                if (!plan) continue;
                EXPECT_GE(plan->stride, 1);
                EXPECT_LE(plan->stride, std::min(m - plan->q + 1, most_spread_starts));
                EXPECT_LE(plan->table_bits, thresholds::most_table_bits);
            }
        }
    }
}

TEST(ExactTuned, BuildsNoMoreOfATableThanTheTextPaysFor) {
    const Text prose = random_text(thresholds::large_alphabet.m, 64);
    const std::size_t least_n = thresholds::large_alphabet.n + prose.size();
    EXPECT_FALSE(SampledGrams::plan_for(prose, least_n - 1));
    EXPECT_TRUE(SampledGrams::plan_for(prose, least_n));

    const Text dna = random_text(5000, 4);
    const auto stride_for = [&](std::size_t n) {
        return SampledGrams::plan_for(dna, n).value_or(Plan{}).stride;
    };
    EXPECT_LT(stride_for(10'000), stride_for(1'000'000));
    EXPECT_LT(stride_for(1'000'000), stride_for(1'000'000'000));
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
    for (const std::size_t n : {thresholds::shortest_to_rank / 2, thresholds::shortest_to_rank}) {
        EXPECT_GT(tests_for(n, 2), tests_for(n, 4));
        EXPECT_GT(tests_for(n, 4), tests_for(n, 256));
        EXPECT_EQ(tests_for(n, 256), thresholds::fewest_tests);
    }
}

}  // namespace
}  // namespace stringlab::exact
