#include <gtest/gtest.h>

#include <cmath>

#include "algorithms/catalog.hpp"
#include "harness/worst_case/every_string.hpp"
#include "harness/worst_case/finder.hpp"

namespace stringlab {
namespace {

const Algorithm& named(std::string_view name) { return Catalog::built_in().algorithm(name); }

std::uint64_t replayed(const Algorithm& algorithm, const WorstCaseRequest& request,
                       const Case& input) {
    Observers observers;
    solve(algorithm, input, &observers);
    return observers[request.phase].counts[request.count];
}

std::vector<std::string> strings(std::string_view symbols, std::size_t length, Naming naming) {
    std::vector<std::string> all;
    for_each_string(symbols, length, naming, [&](const std::string& one) { all.push_back(one); });
    return all;
}

TEST(EveryString, KeepsOneOfThoseThatDifferByRenaming) {
    using Strings = std::vector<std::string>;
    EXPECT_EQ(strings("abc", 3, Naming::first_use), (Strings{"aaa", "aab", "aba", "abb", "abc"}));
    EXPECT_EQ(strings("xy", 2, Naming::every), (Strings{"xx", "xy", "yx", "yy"}));
    EXPECT_EQ(strings("ab", 0, Naming::every), Strings{""});
}

TEST(EveryString, KnowsHowManyThereAre) {
    for (const Naming naming : {Naming::every, Naming::first_use}) {
        for (const std::string_view symbols : {"a", "ab", "abcd"}) {
            for (std::size_t length = 0; length <= 6; ++length) {
                EXPECT_EQ(number_of_strings(symbols.size(), length, naming),
                          strings(symbols, length, naming).size());
            }
        }
    }
    EXPECT_TRUE(std::isinf(number_of_strings(2, 1'000'000, Naming::first_use)));
}

TEST(WorstCaseFinder, IsExhaustiveWhereTheSpaceIsSmall) {
    const WorstCase found = find_worst_case(named("exact/kmp"), {.m = 10, .phase = Phase::prepare});
    EXPECT_EQ(found.value, 17);
    EXPECT_TRUE(found.exhaustive);
    EXPECT_FALSE(found.up_to_renaming);
    EXPECT_EQ(found.tried, 1024);
}

TEST(WorstCaseFinder, FallsBackOnRenaming) {
    const WorstCase found = find_worst_case(
        named("exact/naive"), {.n = 5, .m = 2, .symbols = "abcdefgh", .effort = 1'000'000});
    EXPECT_TRUE(found.exhaustive && found.up_to_renaming);
    EXPECT_EQ(found.tried, 877) << "the seventh Bell number";
    EXPECT_EQ(found.value, 8);
}

TEST(WorstCaseFinder, ReachesTheKnownWorstCases) {
    const WorstCaseRequest request{.n = 1000, .m = 16, .effort = 5'000'000};
    const WorstCase naive = find_worst_case(named("exact/naive"), request);
    EXPECT_FALSE(naive.exhaustive);
    EXPECT_EQ(naive.value, 16 * 985);
    EXPECT_EQ(find_worst_case(named("exact/horspool"), request).value, 16 * 985);
    EXPECT_GE(find_worst_case(named("exact/kmp"), request).value, 1950);
}

TEST(WorstCaseFinder, ClimbsToTheMaximumThatExhaustionFinds) {
    for (const std::string_view name : {"exact/kmp-strong", "exact/two-way", "exact/bndm"}) {
        WorstCaseRequest request{.n = 11, .m = 5, .count = Count::reads};
        const WorstCase all = find_worst_case(named(name), request);
        request.effort = 1'000'000;
        const WorstCase climbed = find_worst_case(named(name), request);
        EXPECT_TRUE(all.exhaustive && !climbed.exhaustive);
        EXPECT_EQ(climbed.value, all.value) << name;
    }
}

TEST(WorstCaseFinder, FindsTheCheapestInputToo) {
    const WorstCaseRequest request{.n = 160, .m = 16, .effort = 1'000'000, .cheapest = true};
    EXPECT_EQ(find_worst_case(named("exact/horspool"), request).value, 10);
}

TEST(WorstCaseFinder, TakesEveryCountedAlgorithmOfEveryProblem) {
    for (const Algorithm& algorithm : Catalog::built_in().algorithms()) {
        if (!algorithm.counted) continue;
        SCOPED_TRACE(algorithm.name());
        const Problem& problem = *algorithm.problem;
        const WorstCaseRequest request{
            .n = 7,
            .m = problem.equal_lengths ? 7U : 4U,
            .z = problem.form == Form::many_patterns ? 3U : 1U,
            .parameters = {.k = problem.error_limit() != nullptr ? 1U : 0U},
            .symbols = "*.\\",
            .count = algorithm.about.work,
            .effort = 200'000};
        const WorstCase found = find_worst_case(algorithm, request);
        EXPECT_NO_THROW(validate(problem, found.input.query(), found.input.text.size()));
        EXPECT_EQ(found.input.text.size(), request.n);
        EXPECT_EQ(found.input.patterns.size(), request.z);
        EXPECT_GT(found.value, 0);
        EXPECT_EQ(replayed(algorithm, request, found.input), found.value);
        EXPECT_EQ(find_worst_case(algorithm, request).input, found.input);
    }
}

}  // namespace
}  // namespace stringlab
