#include <gtest/gtest.h>

#include <limits>

#include "algorithms/approximate/backward_search.hpp"
#include "algorithms/approximate/problem.hpp"
#include "algorithms/approximate/starts.hpp"
#include "algorithms/catalog.hpp"
#include "algorithms/parts/vector/targets.hpp"
#include "harness/verify/drawing.hpp"

namespace stringlab {
namespace {

using Numbers = std::vector<std::uint64_t>;

const Algorithm& named(std::string_view name) { return Catalog::built_in().algorithm(name); }

Case with_limit(std::string pattern, std::string text, std::size_t k) {
    return {.patterns = {std::move(pattern)}, .text = std::move(text), .parameters = {.k = k}};
}

Counts search_counts(const std::string& name, const Case& input) {
    Observers observers;
    solve(named(name), input, &observers);
    return observers[Phase::search].counts;
}

std::string uniform(std::string_view symbols, std::size_t length, Dice& dice) {
    std::string string(length, '\0');
    for (char& symbol : string) symbol = symbols[dice.below(symbols.size())];
    return string;
}

/// A text long enough for several stretches of the lane filter. Some parts are random, some are
/// made of pieces of the pattern, which defeat both filters, and some hold damaged copies.
Case long_case(Dice& dice) {
    const std::string symbols = verify::draw_alphabet(dice);
    const std::size_t m = dice.between(1, std::array{24, 72, 160, 700}[dice.below(4)]);
    const std::string pattern =
        dice.one_in(4) ? verify::draw_string(symbols, m, dice) : uniform(symbols, m, dice);
    const std::size_t k = dice.below(m / std::array{1, 3, 8, 16, 40}[dice.below(5)] + 1);
    const std::size_t n = dice.between(1, dice.one_in(3) ? 60'000 : 6'000);
    std::string text;
    while (text.size() < n) {
        const std::size_t length = dice.between(1, n / 3 + 1);
        std::string part;
        if (dice.one_in(4)) {
            while (part.size() < length)
                part += pattern.substr(dice.below(2) * dice.below(m), m / 2 + 1);
        } else {
            part = uniform(symbols, length, dice);
        }
        approximate::plant_copies(pattern, k + 2, part, dice);
        text += part;
    }
    return with_limit(pattern, text, k);
}

void for_each_target(auto&& check) {
    if (vector_targets().empty()) return check();
    const std::string before = vector_target();
    for (const std::string& target : vector_targets()) {
        SCOPED_TRACE("STRINGLAB_VECTOR=" + target);
        force_vector_target(target);
        check();
    }
    force_vector_target(before);
}

TEST(Approximate, UkkonenFillsOnlyTheActiveCells) {
    Trace trace;
    Observers observers;
    observers[Phase::search].trace = &trace;
    solve(named("approximate/ukkonen"), with_limit("MAOAM", "AMOAMAMAOM", 1), &observers);
    std::vector<std::size_t> deepest(11);
    for (const Trace::Cell& cell : trace.cells) deepest[cell.column] = cell.row;
    EXPECT_EQ(deepest, (std::vector<std::size_t>{1, 2, 3, 3, 4, 5, 5, 4, 4, 5, 5}));
    EXPECT_EQ(trace.path, (decltype(trace.path){{0, 1}, {1, 2}, {2, 2}, {3, 3}, {4, 4}, {5, 5}}));
}

TEST(Approximate, ShiftAndStepsJumpWithEachWord) {
    const auto steps = [](std::size_t m) {
        const Case input = with_limit(std::string(m, 'a'), std::string(10, 'b'), 2);
        return search_counts("approximate/shift-and", input).steps;
    };
    EXPECT_EQ((Numbers{steps(64), steps(65), steps(128), steps(129)}), (Numbers{30, 60, 60, 90}));
}

TEST(Approximate, ShiftAndRefusesRowsPastItsMemoryLimit) {
    const Case input = with_limit(std::string(100'000, 'a'), "a", 100'000);
    EXPECT_THROW(solve(named("approximate/shift-and"), input), Unsupported);
}

TEST(Approximate, MyersDropsTheBlocksThatAHitHasOpened) {
    verify::SeededDice dice(1);
    const std::string pattern = uniform("ACGT", 640, dice);
    const std::string rest = uniform("ACGT", 50'000, dice);
    const auto steps =
        search_counts("approximate/myers", with_limit(pattern, pattern + rest, 10)).steps;
    EXPECT_LT(steps, rest.size() + 2 * pattern.size() * 10);
}

TEST(Approximate, TheLargestLimitMakesEveryEndAHit) {
    const Case input = with_limit("ab", "cab", std::numeric_limits<std::size_t>::max());
    for (const Algorithm* algorithm : Catalog::built_in().select({"approximate/*"})) {
        if (algorithm->about.kind == Kind::peer) continue;
        EXPECT_EQ(solve(*algorithm, input).numbers, (Numbers{1, 2, 2, 1, 3, 0}))
            << algorithm->name();
    }
}

TEST(Approximate, BackwardSearchOnTheForwardTextFindsTheLecturesRow) {
    NullProbe probe;
    const indexing::FmIndex index(as_bytes("AAAACGTACCT"), probe);
    const auto found = approximate::backward_search(index, as_bytes("ACTGT"), 1, probe);
    EXPECT_EQ(found, (std::vector<approximate::Intervals>{{}, {{5, 6}}}));
    EXPECT_EQ(index.locate(5, probe), 3);
}

TEST(Approximate, FmIndexRefusesAHopelessSearch) {
    verify::SeededDice dice(1);
    const std::string text =
        uniform("abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ", 100'000, dice);
    const Algorithm& fm_index = named("approximate/fm-index");
    EXPECT_EQ(solve(fm_index, with_limit(text.substr(0, 40), text, 1)).numbers,
              (Numbers{39, 1, 40, 0, 41, 1}));
    EXPECT_THROW(solve(fm_index, with_limit(text.substr(0, 40), text, 10)), Unsupported);
    EXPECT_THROW(solve(fm_index, with_limit(text.substr(0, 40), "", 13)), Unsupported);
}

TEST(Approximate, StartsAreTheLeftmostThatGiveTheDistance) {
    verify::SeededDice dice(1);
    for (int round = 0; round < 300; ++round) {
        const std::string pattern = uniform("abc", dice.between(1, 10), dice);
        // Long texts have more dense hits than one band takes.
        const std::string text = uniform("abc", round < 4 ? 5000 : dice.below(60), dice);
        const Case input =
            with_limit(pattern, text, round < 2 ? 10 : dice.below(pattern.size() + 1));
        const Numbers hits = solve(named("approximate/naive"), input).numbers;
        std::vector<std::size_t> expected;
        for (std::size_t hit = 0; hit < hits.size(); hit += 2) {
            const std::size_t end = hits[hit];
            const auto distance_from = [&](std::size_t start) {
                const Case pair{.patterns = {pattern}, .text = text.substr(start, end - start)};
                return solve(named("edit/two-column"), pair).numbers[0];
            };
            std::size_t start = end - std::min(end, 2 * pattern.size() + 1);
            while (distance_from(start) != hits[hit + 1]) ++start;
            expected.push_back(start);
        }
        ASSERT_EQ(approximate::leftmost_starts(as_bytes(pattern), as_bytes(text), hits), expected)
            << pattern << " in " << text.substr(0, 60);
    }
}

TEST(Approximate, FastAlgorithmsAgreeOnLongTexts) {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        verify::SeededDice dice(seed);
        const Case input = long_case(dice);
        const Answer expected = solve(named("approximate/ukkonen"), input);
        ASSERT_TRUE(solve(named("approximate/myers"), input) == expected);
        for_each_target([&] { ASSERT_TRUE(solve(named("approximate/tuned"), input) == expected); });
    }
}

TEST(BestMatch, FastAlgorithmsAgreeOnLongTexts) {
    const Algorithm& myers = named("best-match/myers");
    for (std::uint64_t seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        verify::SeededDice dice(seed);
        Case input = long_case(dice);
        // Without damage to the pattern, most texts would hold an exact copy.
        std::string& pattern = input.patterns[0];
        for (std::size_t i = 0; i < input.parameters.k; ++i)
            pattern[dice.below(pattern.size())] ^= 1;
        const Answer expected = solve(named("best-match/naive"), input);
        const auto fault_of = [&](const Algorithm& algorithm) {
            return judge(*myers.problem, input.query(), as_bytes(input.text), expected,
                         solve(algorithm, input));
        };
        ASSERT_EQ(fault_of(myers), "");
        for_each_target([&] { ASSERT_EQ(fault_of(named("best-match/tuned")), ""); });
    }
}

TEST(BestMatch, TheIntervalIsNotEmptyEvenWhereThatWouldBeCheaper) {
    const Case input{.patterns = {"xy"}, .text = "ab", .parameters = {.costs = {.replace = 2}}};
    EXPECT_EQ(solve(named("best-match/naive"), input).numbers, (Numbers{0, 1, 3}));
    EXPECT_THROW(solve(named("best-match/myers"), input), Unsupported);
}

TEST(BestMatch, AnAnswerIsJudgedByMeasuringItsInterval) {
    const Case input{.patterns = {"ab"}, .text = "abxab"};
    const Problem& problem = Catalog::built_in().problem("best-match");
    const auto fault_of = [&](const Numbers& actual) {
        return judge(problem, input.query(), as_bytes(input.text), {{0, 2, 0}}, {actual});
    };
    EXPECT_EQ(fault_of({3, 5, 0}), "");
    EXPECT_EQ(fault_of({2, 5, 0}), "gave [2, 5), whose distance is 1 and not 0");
    EXPECT_EQ(fault_of({2, 5, 1}), "gave distance 1, expected 0");
    EXPECT_NE(fault_of({2, 2, 0}), "");
    EXPECT_NE(fault_of({4, 6, 0}), "");
    EXPECT_THROW(validate(problem, input.query(), 0), std::invalid_argument);
}

TEST(BestMatch, AllIntervalsIsCubicAndKnowsItsLimit) {
    const auto input = [](std::size_t n) { return with_limit("abababab", std::string(n, 'a'), 0); };
    EXPECT_EQ(search_counts("best-match/all-intervals", input(3)).cells, 9 * (3 * 2 + 2 * 3 + 4));
    EXPECT_THROW(solve(named("best-match/all-intervals"), input(900)), Unsupported);
}

}  // namespace
}  // namespace stringlab
