// The property test's inputs are small. These are large enough for batches, groups and the guard.

#include <gtest/gtest.h>

#include "algorithms/catalog.hpp"
#include "algorithms/multi/tuned/anchors.hpp"
#include "algorithms/multi/tuned/groups.hpp"
#include "algorithms/multi/tuned/nibble_kernel.hpp"
#include "algorithms/parts/vector/targets.hpp"
#include "generators/random.hpp"
#include "generators/worst_cases.hpp"
#include "harness/sandbox/guarded_input.hpp"

namespace stringlab::multi {
namespace {

using generators::Random;
using Patterns = std::vector<std::string>;

std::string random_text(std::size_t n, std::size_t sigma, Random& random) {
    std::string text(n, '\0');
    for (char& symbol : text) symbol = static_cast<char>(random.below(sigma));
    return text;
}

Patterns sampled(const std::string& text, std::size_t z, std::size_t shortest, std::size_t longest,
                 Random& random) {
    Patterns patterns{text.substr(0, longest), text.substr(text.size() - shortest)};
    while (patterns.size() < z) {
        const std::size_t m = shortest + random.below(longest - shortest + 1);
        patterns.push_back(text.substr(random.below(text.size() - m + 1), m));
    }
    return patterns;
}

void on_every_target(const auto& check) {
    if (vector_targets().empty()) return check();
    const std::string usual = vector_target();
    for (const std::string& target : vector_targets()) {
        SCOPED_TRACE("STRINGLAB_VECTOR=" + target);
        force_vector_target(target);
        check();
    }
    force_vector_target(usual);
}

Answer answer_of(const char* name, const Query& query, Bytes text) {
    return solve(Catalog::built_in().algorithm(name), query, text);
}

void expect_same_as_aho_corasick(const Patterns& patterns, const std::string& text) {
    const Query query = query_of(patterns, {});
    const Answer expected = answer_of("multi/aho-corasick", query, as_bytes(text));
    sandbox::GuardedText guarded;
    const Bytes copy = guarded.load(as_bytes(text));
    on_every_target([&] {
        EXPECT_TRUE(answer_of("multi/tuned", query, copy) == expected)
            << "z = " << patterns.size() << ", m = " << patterns[0].size();
    });
}

Plan only_grams(const GroupShape& group, const TextModel& model) {
    return SampledGrams::plan(group, model);
}

Plan only_nibbles(const GroupShape& group, const TextModel& model) {
    return NibbleMasks::plan(group, model);
}

TEST(MultiTuned, FindsPatternsOfOneLengthInLongTexts) {
    Random random(1);
    for (const std::size_t sigma : {4, 20, 256}) {
        const std::string text = random_text(2 * batch_starts + 5, sigma, random);
        for (const std::size_t m : {4, 7, 8, 9, 16, 17, 24, 25, 300}) {
            for (const std::size_t z : {3, 300}) {
                expect_same_as_aho_corasick(sampled(text, z, m, m, random), text);
            }
        }
    }
}

TEST(MultiTuned, FindsPatternsOfMixedLengths) {
    Random random(2);
    for (const std::size_t sigma : {4, 20, 256}) {
        const std::string text = random_text(2 * batch_starts + 5, sigma, random);
        for (const std::size_t z : {10, 100, 1000}) {
            expect_same_as_aho_corasick(sampled(text, z, sigma == 4 ? 4 : 1, 30, random), text);
        }
    }
}

/// Whichever filter is chosen, and with no help from the guard.
TEST(MultiTuned, EachFilterTakesEveryRemainderWithinTheText) {
    Random random(3);
    const std::string whole = random_text(batch_starts + 300, 20, random);
    sandbox::GuardedText guarded({.reloaded_often = true});
    const auto check = [&](Groups::Choice choice, std::size_t m, std::size_t shortest_text) {
        Patterns patterns;
        for (std::size_t end = shortest_text; end < shortest_text + 280; end += 9) {
            patterns.push_back(whole.substr(end - m, m));
        }
        const Query query = query_of(patterns, {});
        const Groups groups(query.patterns, choice);
        for (std::size_t n = shortest_text; n < shortest_text + 280; n += n < 400 ? 1 : 7) {
            const auto edge =
                n % 2 ? sandbox::Placement::Edge::start : sandbox::Placement::Edge::end;
            const Bytes text = guarded.load(as_bytes(whole).first(n), {edge});
            Answer answer;
            ASSERT_EQ(groups.search(text, 0, Found(answer)), n) << "m = " << m;
            normalise(Catalog::built_in().problem("multi"), answer);
            ASSERT_TRUE(answer == answer_of("multi/aho-corasick", query, text))
                << "m = " << m << ", n = " << n;
        }
    };
    for (const std::size_t m : {2, 5, 10, 20}) {
        for (const std::size_t shortest_text : {std::size_t{20}, batch_starts - 20}) {
            check(only_grams, m, shortest_text);
            on_every_target([&] {
                if (shuffle_lanes() > 0) check(only_nibbles, m, shortest_text);
            });
        }
    }
}

template <std::size_t Span, std::size_t Spans, std::size_t Q>
Plan spans_of(const GroupShape& /*group*/, const TextModel& /*model*/) {
    return SampledGrams::Plan{.q = Q, .stride = Span * Spans, .span = Span, .table_bits = 12};
}

/// The patterns have no room to spare, and their matches fall on every place of a stride.
TEST(MultiTuned, SpansOfStartsLoseAndRepeatNoMatch) {
    Random random(5);
    const std::string whole = random_text(batch_starts + 600, 20, random);
    sandbox::GuardedText guarded({.reloaded_often = true});
    const auto check = [&](Groups::Choice choice, std::size_t m) {
        Patterns patterns;
        for (std::size_t start = 0; start + m <= whole.size(); start += 31) {
            patterns.push_back(whole.substr(start, m));
        }
        const Query query = query_of(patterns, {});
        const Groups groups(query.patterns, choice);
        for (std::size_t n = m; n <= whole.size(); n += n < m + 70 ? 1 : 31 * 45 + 24) {
            const Bytes text = guarded.load(as_bytes(whole).first(n));
            Answer answer;
            ASSERT_EQ(groups.search(text, 0, Found(answer)), n) << "m = " << m;
            normalise(Catalog::built_in().problem("multi"), answer);
            ASSERT_TRUE(answer == answer_of("multi/aho-corasick", query, text))
                << "m = " << m << ", n = " << n;
        }
    };
    check(spans_of<2, 7, 3>, 16);
    check(spans_of<3, 5, 8>, 22);
    check(spans_of<8, 8, 16>, 79);
}

TEST(MultiTuned, TakesALongStrideForAFewLongPatterns) {
    Random random(6);
    Patterns patterns(10);
    for (std::string& pattern : patterns) pattern = random_text(64, 20, random);
    patterns.insert(patterns.end(), 5, Patterns::value_type(patterns[0]));  // copies change nothing
    const Query query = query_of(patterns, {});
    // A stride of over eight starts needs bits that stand for spans.
    EXPECT_GT(SampledGrams::plan({query.patterns, 24}, TextModel(query.patterns)).span, 1);
}

/// Every start matches, most of them several times.
TEST(MultiTuned, ReportsEachCopyOfAPatternWithoutGivingUp) {
    Random random(7);
    const std::string text = random_text(200, 4, random);
    for (const std::size_t m : {4, 8, 9, 64}) {
        const Patterns patterns = sampled(text, 1000, m, m, random);
        expect_same_as_aho_corasick(patterns, text);
        const Query query = query_of(patterns, {});
        Answer answer;
        EXPECT_EQ(Groups(query.patterns, only_grams).search(as_bytes(text), 0, Found(answer)), 200);
    }
}

TEST(MultiTuned, SkipsARunUpToTheRarestSymbols) {
    const std::string run(40, 'a');
    const Patterns patterns{run + 'b', "aaac" + run, run + '\xe3' + "aa"};
    const Query query = query_of(patterns, {});
    const Anchors anchors(query.patterns);
    for (const std::size_t at : {0, 31, 32, 41, 1055, 1056, 1057, 2990, 2999}) {
        std::string text(3000, 'a');
        text[500] = '\xe2';  // the nibbles let it pass
        text[at] = "bc\xe3"[at % 3];
        on_every_target([&] {
            EXPECT_EQ(anchors.skip(as_bytes(text), 0), std::max<std::size_t>(at, 40) - 40);
        });
        expect_same_as_aho_corasick(patterns, text);
    }
    // The filters give up after each match; the next is near, or far enough to skip to.
    std::string text(45 * batch_starts, 'a');
    for (const std::size_t batch : {1, 3, 6, 7, 44}) text[batch * batch_starts + 9] = 'b';
    expect_same_as_aho_corasick(patterns, text);
}

TEST(MultiTuned, GivesUpBeforeItComparesTooMuch) {
    for (const char* family : {"last-differs", "all-equal", "nested", "comb"}) {
        const auto input = generators::worst_case(family, 3 * batch_starts, 256, 20);
        const Query query = query_of(input.patterns, {});
        Answer answer;
        EXPECT_EQ(Groups(query.patterns, only_grams).search(as_bytes(input.text), 0, Found(answer)),
                  0)
            << family;
        EXPECT_TRUE(answer.numbers.empty()) << family;
    }
}

TEST(MultiTuned, LosesAndRepeatsNoMatchWhereTheGuardTakesOver) {
    Random random(4);
    // The second run lies across the end of the stretch that the first one causes.
    std::string text = random_text(70 * batch_starts, 20, random);
    const std::string run(batch_starts, 'a');
    text.replace(batch_starts, run.size(), run);
    text.replace(33 * batch_starts, run.size(), run);
    Patterns patterns = sampled(text.substr(2 * batch_starts, 1000), 20, 3, 40, random);
    patterns.insert(patterns.end(),
                    {run.substr(0, 5), run.substr(0, 100), run.substr(0, 99) + 'b'});
    expect_same_as_aho_corasick(patterns, text);
}

}  // namespace
}  // namespace stringlab::multi
