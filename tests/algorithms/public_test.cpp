// Uses the library as another program does: through its one header and its exported symbols.

#include <gtest/gtest.h>

#include <stdexcept>
#include <stringlab/stringlab.hpp>
#include <thread>

namespace stringlab {
namespace {

using Positions = std::vector<std::size_t>;

TEST(PublicApi, Searches) {
    EXPECT_EQ(find_exact("aa", "aaab"), (Positions{0, 1}));
    EXPECT_EQ(find_exact({"\0b", 2}, {"a\0b", 3}), Positions{1});
    EXPECT_EQ(find_exact("a", {}), Positions{});
    EXPECT_EQ(find_wildcard("a*c", "abcaac"), (Positions{0, 3}));
    EXPECT_EQ(find_regex_ends("ab+", "abbab"), (Positions{2, 3, 5}));
    EXPECT_EQ(find_prosite_ends("C-x(2)-[DE].", "ACAAEC"), Positions{5});

    Positions flat;
    for (const PatternMatch& match : find_many({"he", "she"}, "ushe")) {
        flat.insert(flat.end(), {match.start, match.pattern});
    }
    EXPECT_EQ(flat, (Positions{1, 1, 2, 0}));
}

TEST(PublicApi, SearchesWithErrors) {
    Positions flat;
    for (const ApproximateMatch& match : find_approximate("abc", "xabcx", 1)) {
        flat.insert(flat.end(), {match.end, match.distance});
    }
    EXPECT_EQ(flat, (Positions{3, 1, 4, 0, 5, 1}));
    flat.clear();
    for (const MismatchWindow& window : find_with_mismatches("GATC", "GATCGTTCGAC", 1)) {
        flat.insert(flat.end(), {window.start, window.mismatches});
    }
    EXPECT_EQ(flat, (Positions{0, 0, 4, 1}));
    const BestMatch best = find_best("Meier", "Herr Meyer kam");
    EXPECT_EQ((Positions{best.start, best.end, best.distance}), (Positions{5, 10, 1}));
}

TEST(PublicApi, Measures) {
    EXPECT_EQ(edit_distance("ananas", "banana"), 2);
    EXPECT_EQ(edit_distance({}, {}), 0);
    EXPECT_EQ(edit_script("andi", "handy").cigar, "1I3=1X");
    EXPECT_EQ(edit_script("andi", "handy").distance, 2);
    EXPECT_EQ(hamming_distance("hand", "andi"), 4);
    EXPECT_EQ(qgram_distance("GATTACA", "TACAGAT", 3), 4);
    EXPECT_EQ(lcs_length("abcde", "axcxe"), 3);
    EXPECT_EQ(lcf_length("abcde", "axcxe"), 1);
}

TEST(PublicApi, TakesAnAlgorithmByEitherName) {
    std::size_t tried = 0;
    for (const std::string& name : algorithm_names()) {
        if (!name.starts_with("exact/")) continue;
        EXPECT_EQ(find_exact("an", "banana", name), (Positions{1, 3})) << name;
        ++tried;
    }
    EXPECT_GT(tried, 10);
    const std::string too_long(30, 'a');
    EXPECT_EQ(edit_distance(too_long, "b", "banded"), 30);
    EXPECT_THROW(edit_distance(too_long, "b", "recursive"), std::runtime_error);
}

TEST(PublicApi, RefusesBadInput) {
    EXPECT_THROW(find_exact("", "text"), std::invalid_argument);
    EXPECT_THROW(find_exact("a", "text", "kpm"), std::invalid_argument);
    EXPECT_THROW(find_exact("a", "text", "edit/naive"), std::invalid_argument);
    EXPECT_THROW(find_many({"a", ""}, "text"), std::invalid_argument);
    EXPECT_THROW(find_regex_ends("(a", "text"), std::invalid_argument);
    EXPECT_THROW(find_best("a", ""), std::invalid_argument);
    EXPECT_THROW(hamming_distance("a", "ab"), std::invalid_argument);
    EXPECT_THROW(qgram_distance("a", "b", 0), std::invalid_argument);
}

TEST(PublicApi, ServesSeveralThreads) {
    const auto work = [](std::size_t n) {
        for (int round = 0; round < 200; ++round) {
            EXPECT_EQ(edit_distance(std::string(n, 'a'), std::string(n, 'b')), n);
            EXPECT_EQ(find_approximate("aaaa", std::string(n, 'a'), 1).size(), n - 2);
        }
    };
    const std::jthread one(work, 300);
    const std::jthread other(work, 1000);
}

}  // namespace
}  // namespace stringlab
