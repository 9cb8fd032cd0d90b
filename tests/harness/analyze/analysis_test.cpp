#include "harness/analyze/analysis.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "algorithms/catalog.hpp"
#include "generators/words.hpp"
#include "harness/analyze/floor.hpp"
#include "harness/worst_case/every_string.hpp"
#include "tests/harness/analyze/scans.hpp"

namespace stringlab::analysis {
namespace {

using generators::TextModel;
using generators::uniform_model;
using Patterns = std::vector<std::string>;

const Algorithm& named(std::string_view name) { return Catalog::built_in().algorithm(name); }

Analysis of(const Algorithm& algorithm, const Patterns& patterns, const TextModel& model,
            const Request& request) {
    return analyze(algorithm, {.members = {{patterns}}}, model, request);
}

TextModel chain_of(const std::string& training, std::size_t order) {
    auto text = std::make_shared<files::SymbolText>();
    text->symbols = training;
    text->record_ends = {training.size()};
    return generators::markov_source(generators::stored_source(text), order)->model().value();
}

void expect_as_all_texts(const Algorithm& algorithm, const Patterns& patterns,
                         const TextModel& model, Request request) {
    SCOPED_TRACE(algorithm.name() + " " + patterns[0] + " n = " + std::to_string(request.n) +
                 " in " + model.symbols + ", " + std::string(name_of(request.count)));
    const TextLaw law(model);
    std::map<std::uint64_t, double> all;
    std::optional<std::uint64_t> most_without_match;
    for_each_string(model.symbols, request.n, Naming::every, [&](const std::string& text) {
        Observers observers;
        const Answer answer = solve(algorithm, {patterns, text, request.parameters}, &observers);
        const std::uint64_t cost = observers[Phase::search].counts[request.count];
        all[cost] += law.probability(text).value();
        if (answer.numbers.empty()) {
            most_without_match = std::max(most_without_match.value_or(0), cost);
        }
    });
    request.distribution = true;
    Analysis found = of(algorithm, patterns, model, request);
    EXPECT_EQ(found.min, all.begin()->first);
    EXPECT_EQ(found.max, all.rbegin()->first);
    std::erase_if(all, [](const auto& entry) { return entry.second == 0; });
    EXPECT_EQ(found.distribution.size(), all.size());
    double mean = 0;
    double square = 0;
    for (const auto& [cost, share] : all) {
        EXPECT_NEAR(found.distribution[cost].value(), share, 1e-12) << cost;
        mean += share * static_cast<double>(cost);
        square += share * static_cast<double>(cost * cost);
    }
    EXPECT_NEAR(found.moments.mean.value(), mean, 1e-9);
    EXPECT_NEAR(found.moments.variance.value(), square - mean * mean, 1e-7);

    request.absent = true;
    request.moments = false;
    if (most_without_match) {
        EXPECT_EQ(of(algorithm, patterns, model, request).max, most_without_match);
    } else {
        EXPECT_THROW(of(algorithm, patterns, model, request), std::invalid_argument);
    }
}

void expect_as_all_texts(const Algorithm& algorithm) {
    const bool many = algorithm.problem->form == Form::many_patterns;
    const Parameters parameters{.k = algorithm.problem->error_limit() != nullptr ? 1U : 0U};
    const auto check = [&](const std::string& pattern, const TextModel& model, std::size_t n,
                           Count count) {
        expect_as_all_texts(algorithm, many ? Patterns{pattern, "ba", "a"} : Patterns{pattern},
                            model, {.n = n, .count = count, .parameters = parameters});
    };
    const Count work = algorithm.about.work;
    for (const char* pattern : {"a", "aaa", "abab", "aabaa", "baaab"}) {
        for (const std::size_t n : {0, 2, 5, 10}) check(pattern, uniform_model("ab"), n, work);
    }
    check("aa", uniform_model("a"), 7, work);
    check("bab", uniform_model("abcd"), 6, Count::reads);
    check("cabc", generators::independent_model({{'a', 5}, {'b', 2}, {'c', 1}}), 7, work);
    check("aba", chain_of("abaabcabbaacaba", 2), 7, work);
}

TEST(Analysis, AgreesWithAllTextsForEveryScanOfTheCatalog) {
    for (const Algorithm& algorithm : Catalog::built_in().algorithms()) {
        if (algorithm.about.scan != Scan::none) expect_as_all_texts(algorithm);
    }
}

TEST(Analysis, CoversEveryCountedScanOfExactSearch) {
    for (const Algorithm* algorithm : Catalog::built_in().select(
             {"exact/*", "multi/aho-corasick", "approximate/ukkonen", "approximate/shift-and"})) {
        const bool scans =
            algorithm->counted && !algorithm->indexes && algorithm->name() != "exact/rarest-first";
        EXPECT_EQ(algorithm->about.scan != Scan::none, scans) << algorithm->name();
    }
}

TEST(Analysis, TakesLookaheadArraysAndHashes) {
    expect_as_all_texts(entry<scans::PastTheWindow>(exact::problem()));
    expect_as_all_texts(entry<scans::Remembering<true>>(exact::problem()));
    expect_as_all_texts(entry<scans::Hashing<Scan::values>>(exact::problem()));
}

TEST(Analysis, CatchesASearchThatLeavesOutSomeOfItsState) {
    const Algorithm silent = entry<scans::Remembering<false>>(exact::problem());
    EXPECT_THROW(of(silent, {"abca"}, uniform_model("abc"), {.n = 100}), Mismatch);
}

TEST(Analysis, CatchesHashedSymbolsThatAreSaidToBeAlike) {
    const Algorithm lying = entry<scans::Hashing<Scan::equality>>(exact::problem());
    EXPECT_THROW(of(lying, {"abab"}, uniform_model("abcde"), {.n = 100}), Mismatch);
    EXPECT_THROW(of(lying, {"abc"}, uniform_model("abc"), {.n = 100}), Mismatch);  // by renaming
}

// These values come from an independent implementation.
TEST(Analysis, GivesTheKnownValuesForGcagagag) {
    struct Known {
        const char* algorithm;
        double mean, variance;
        std::uint64_t max, above, below;
    };
    for (const Known& known : {Known{"exact/naive", 1323.9798, 381.290, 2388, 12, 5},
                               {"exact/kmp", 1248.6182, 186.826, 1999, 2, 1},
                               {"exact/horspool", 330.1867, 559.519, 3480, 7, 2},
                               {"exact/boyer-moore", 262.9247, 216.919, 1443, 13, 9},
                               {"exact/bndm", 263.5554, 106.515, 1868, 15, 8}}) {
        SCOPED_TRACE(known.algorithm);
        const Algorithm& algorithm = named(known.algorithm);
        const Analysis found = of(algorithm, {"GCAGAGAG"}, uniform_model("ACGT"),
                                  {.n = 1000, .count = algorithm.about.work, .floor = true});
        EXPECT_NEAR(found.moments.mean.value(), known.mean, 5e-5);
        EXPECT_NEAR(found.moments.variance.value(), known.variance, 5e-4);
        EXPECT_EQ(found.max, known.max);
        EXPECT_EQ(found.max_rate.numerator, known.above);
        EXPECT_EQ(found.max_rate.denominator, known.below);
        EXPECT_NEAR(found.floor.value_or(0).value(), 0.22491, 5e-6);
    }
}

Analysis over_all(std::string_view name, std::size_t sigma, std::size_t m, const Request& request) {
    const TextModel model = uniform_model(generators::alphabet(sigma));
    return analyze(named(name), all_patterns(model, m, named(name).about.scan).value(), model,
                   request);
}

TEST(Analysis, GivesTheKnownValuesOverAllPatterns) {
    const Request mean{.n = 50'000, .extremes = false};
    EXPECT_NEAR(over_all("exact/kmp", 4, 8, mean).moments.mean.value(), 62'290.69, 0.005);
    EXPECT_NEAR(over_all("exact/kmp", 28, 8, mean).moments.mean.value(), 51'785.60, 0.005);
    EXPECT_EQ(over_all("exact/two-way", 2, 8, {.n = 1000}).max, 1594);
    EXPECT_EQ(over_all("exact/boyer-moore", 2, 8, {.n = 1000, .absent = true}).max, 2189);
}

TEST(Analysis, ClassesOfPatternsGiveWhatAllPatternsGive) {
    const TextModel model = uniform_model("abc");
    const Request request{.n = 40, .count = Count::reads};
    for (const Algorithm* algorithm : Catalog::built_in().select({"*"})) {
        if (algorithm->about.scan != Scan::equality) continue;
        const auto with = [&](Scan scan) {
            return analyze(*algorithm, all_patterns(model, 4, scan).value(), model, request);
        };
        const Analysis classes = with(Scan::equality);
        const Analysis each = with(Scan::values);
        EXPECT_EQ(classes.analysed, 14);
        EXPECT_EQ(each.analysed, 81);
        EXPECT_NEAR(classes.moments.mean.value(), each.moments.mean.value(), 1e-9)
            << algorithm->name();
        EXPECT_NEAR(classes.moments.variance.value(), each.moments.variance.value(), 1e-8)
            << algorithm->name();
        EXPECT_EQ(classes.max, each.max) << algorithm->name();
    }
}

TEST(Analysis, MeetsClosedFormsForLongTexts) {
    constexpr std::uint64_t n = 1'000'000'000;
    // Windows cost 1, or 2 with probability 1/4, each by a symbol of its own.
    const Analysis naive = of(named("exact/naive"), {"ab"}, uniform_model("abcd"), {.n = n});
    EXPECT_NEAR(naive.moments.mean.value(), 1.25 * (n - 1), 1e-5);
    EXPECT_NEAR(naive.moments.variance.value(), 3.0 / 16 * (n - 1), 1e-3);
    EXPECT_EQ(naive.min, n - 1);
    EXPECT_EQ(naive.max, 2 * (n - 1));
    // Every shift is 7, so the chain is periodic and never settles.
    const Analysis periodic =
        of(named("exact/horspool"), {"xxxxxxa"}, uniform_model("ab"), {.n = n});
    constexpr std::uint64_t windows = n / 7;
    EXPECT_NEAR(periodic.moments.mean.value(), 1.5 * windows, 1e-5);
    EXPECT_NEAR(periodic.moments.variance.value(), 0.25 * windows, 1e-3);
    EXPECT_EQ(periodic.max, 2 * windows);
    // Without a match the text is b…ba…a, which grows at two rates.
    EXPECT_EQ(of(named("exact/naive"), {"ab"}, uniform_model("ab"), {.n = n, .absent = true}).max,
              2 * (n - 1));
}

TEST(Analysis, TheMomentsOfANearlyPeriodicChainAreThoseOfItsDistribution) {
    const TextModel model = uniform_model(generators::alphabet(40));
    for (const std::uint64_t n : {3, 100, 2001}) {
        const Analysis found = of(named("exact/bndm"), {"abcadbea"}, model,
                                  {.n = n, .count = Count::reads, .distribution = true});
        double mean = 0;
        double variance = 0;
        for (const auto& [cost, share] : found.distribution) {
            mean += share.value() * static_cast<double>(cost);
            variance +=
                share.value() * std::pow(static_cast<double>(cost) - found.moments.mean.value(), 2);
        }
        EXPECT_NEAR(found.moments.mean.value(), mean, 1e-9);
        EXPECT_NEAR(found.moments.variance.value(), variance, 1e-8);
    }
}

TEST(Analysis, TheFloorIsReachedWhereTheBestStrategyIsKnown) {
    Effort effort;
    EXPECT_NEAR(floor_of("a", TextLaw(uniform_model("ab")), effort).value(), 1, 1e-8);
    EXPECT_NEAR(floor_of("xxxx", TextLaw(uniform_model("ab")), effort).value(), 0.25, 1e-8);
    EXPECT_NEAR(floor_of("aaa", TextLaw(uniform_model("a")), effort).value(), 1, 1e-8);
}

TEST(Analysis, RefusesWhatItCannotTake) {
    const TextModel model = uniform_model("abcd");
    EXPECT_THROW(of(named("exact/rarest-first"), {"ab"}, model, {.n = 9}), Unsupported);
    EXPECT_THROW(of(named("exact/kmp"), {std::string(5000, 'a')}, model, {.n = 9}), Unsupported);
    EXPECT_THROW(of(named("exact/kmp"), {std::string(17, 'a')}, model, {.n = 9, .floor = true}),
                 Unsupported);
    EXPECT_THROW(of(named("exact/kmp"), {"ab"}, model, {.n = 1'000'000'000, .distribution = true}),
                 Unsupported);
}

}  // namespace
}  // namespace stringlab::analysis
