#include <gtest/gtest.h>

#include <algorithm>

#include "algorithms/catalog.hpp"
#include "algorithms/core/trace.hpp"

namespace stringlab {
namespace {

using Values = std::vector<std::int64_t>;

struct Watched {
    Trace trace;
    Observers observers;

    Watched(const std::string& name, const std::string& pattern, const std::string& text = "") {
        for (const Phase phase : all_phases) observers[phase].trace = &trace;
        solve(Catalog::built_in().algorithm("exact/" + name), {{pattern}, text}, &observers);
    }

    Values table() const { return trace.tables.at(0).values; }
    std::int64_t field(std::size_t at) const { return trace.steps.at(0).fields.at(at).second; }
    Counts search() const { return observers[Phase::search].counts; }
};

/// Every string over a, b and c of 1 to 7 symbols.
std::vector<std::string> short_patterns() {
    std::vector<std::string> all{"a", "b", "c"};
    for (std::size_t i = 0; all[i].size() < 7; ++i) {
        for (const char symbol : {'a', 'b', 'c'}) all.push_back(all[i] + symbol);
    }
    return all;
}

/// Does pattern[from, to) agree with the pattern moved right by `shift`, where the two overlap?
bool agrees(const std::string& pattern, std::size_t shift, std::size_t from, std::size_t to) {
    for (std::size_t j = std::max(from, shift); j < std::min(to, pattern.size()); ++j) {
        if (pattern[j] != pattern[j - shift]) return false;
    }
    return true;
}

std::size_t least_shift(const auto& fits) {
    std::size_t shift = 1;
    while (!fits(shift)) ++shift;
    return shift;
}

TEST(ExactTables, WorkedExamples) {
    EXPECT_EQ(Watched("kmp", "ABDABLABDABD").table(),
              (Values{-1, 0, 0, 0, 1, 2, 0, 1, 2, 3, 4, 5, 3}));
    EXPECT_EQ(Watched("z-box", "ACATACACATAG").table(),
              (Values{12, 0, 1, 0, 3, 0, 5, 0, 1, 0, 1, 0}));
    EXPECT_EQ(Watched("horspool", "abcab").table(), (Values{1, 3, 2, 1, 3}));
}

TEST(ExactTables, BordersMeetTheirDefinition) {
    for (const std::string& p : short_patterns()) {
        Values plain{-1};
        Values strong{-1};
        for (std::size_t j = 1; j <= p.size(); ++j) {
            const auto border = [&](std::size_t s) { return agrees(p, s, 0, j); };
            const auto new_symbol = [&](std::size_t s) {
                return border(s) && (s > j || j == p.size() || p[j - s] != p[j]);
            };
            plain.push_back(j - least_shift(border));
            strong.push_back(j - least_shift(new_symbol));
        }
        ASSERT_EQ(Watched("kmp", p).table(), plain) << p;
        ASSERT_EQ(Watched("kmp-strong", p).table(), strong) << p;
    }
}

TEST(ExactTables, ZValuesMeetTheirDefinition) {
    for (const std::string& p : short_patterns()) {
        Values z;
        for (auto at = p.begin(); at != p.end(); ++at) {
            z.push_back(std::mismatch(at, p.end(), p.begin()).first - at);
        }
        ASSERT_EQ(Watched("z-box", p).table(), z) << p;
    }
}

TEST(ExactTables, GoodSuffixShiftsAreTheLeastThatFit) {
    for (const std::string& p : short_patterns()) {
        Values shifts;
        for (std::size_t unmatched = 0; unmatched <= p.size(); ++unmatched) {
            shifts.push_back(least_shift([&](std::size_t s) {
                return agrees(p, s, unmatched, p.size()) &&
                       (s >= unmatched || p[unmatched - 1 - s] != p[unmatched - 1]);
            }));
        }
        const Trace trace = Watched("boyer-moore", p).trace;
        Values shown = trace.tables.at(1).values;  // after a mismatch; first, after a match
        shown.insert(shown.begin(), trace.steps.back().fields.at(0).second);
        ASSERT_EQ(shown, shifts) << p;
    }
}

// A cut is critical if the shortest square centred on it has the pattern's own period.
TEST(ExactTables, TwoWayCutsAtACriticalPosition) {
    for (const std::string& p : short_patterns()) {
        const Watched two_way("two-way", p);
        const std::size_t cut = two_way.field(0);
        const auto period = least_shift([&](std::size_t s) { return agrees(p, s, 0, p.size()); });
        ASSERT_EQ(least_shift([&](std::size_t s) { return agrees(p, s, cut, cut + s); }), period)
            << p;
        ASSERT_LT(cut, period) << p;
        ASSERT_LE(two_way.field(1), period) << p;
    }
}

TEST(ExactCounts, OnARunOfOneSymbol) {
    const std::string text(50'000, 'a');
    const auto comparisons = [&](const char* name, const char* pattern) {
        return Watched(name, pattern, text).search().comparisons;
    };
    EXPECT_EQ(comparisons("naive", "aaaaaaat"), 399'944);
    EXPECT_EQ(comparisons("naive", "taaaaaaa"), 49'993);
    EXPECT_EQ(comparisons("horspool", "taaaaaaa"), 399'944);
    EXPECT_EQ(comparisons("horspool", "tttttttt"), 50'000 / 8);
    EXPECT_EQ(comparisons("boyer-moore", "aaaaaaaa"), 399'944);
    EXPECT_EQ(comparisons("boyer-moore", "taaaaaaa"), 50'000);
    EXPECT_EQ(comparisons("rabin-karp", "aaaaaaaa"), 399'944);
    EXPECT_EQ(comparisons("kmp", "aaaaaaat"), 2 * 50'000 - 7);
    EXPECT_EQ(comparisons("two-way", "aaaaaaaa"), 50'000);
    EXPECT_EQ(Watched("shift-and", std::string(65, 'a'), text).search().steps, 2 * 50'000);
}

TEST(ExactCounts, TwoWayComesNearTwiceTheText) {
    const std::string half = std::string(32, 'a') + 'b';
    std::string text;
    while (text.size() < 50'000) text += half;
    text.resize(50'000);
    EXPECT_EQ(Watched("two-way", text.substr(0, 64), text).search().comparisons, 96'896);
}

TEST(ExactCounts, BackwardSearchDoesNotGrowWithTheText) {
    for (const std::size_t repeats : {8, 8'000}) {
        const std::string text = std::string(repeats, 'a') + "banana";
        EXPECT_EQ(Watched("fm-index", "banana", text).search().steps, 2 * 6 + 1);
    }
}

}  // namespace
}  // namespace stringlab
