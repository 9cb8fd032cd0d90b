// The worst case that a catalog entry states is held against every other family and the finder.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "algorithms/catalog.hpp"
#include "generators/words.hpp"
#include "harness/worst_case/own.hpp"

namespace stringlab {
namespace {

WorstCaseRequest fitted_to(const Algorithm& algorithm, WorstCaseRequest request) {
    const Problem& problem = *algorithm.problem;
    if (problem.equal_lengths) request.m = request.n;
    if (problem.form != Form::many_patterns) request.z = 1;
    if (problem.form == Form::one_string) request.m = 0;
    if (problem.parameter("k") == nullptr) request.parameters.k = 0;
    if (problem.parameter("q") == nullptr) request.parameters.q = 1;
    request.count = algorithm.about.work;
    return request;
}

/// 0 where the algorithm refuses.
std::uint64_t work_on(const Algorithm& algorithm, const WorstCaseRequest& request,
                      generators::WorstCase input) {
    if (algorithm.problem->spell != nullptr && !input.in_notation) {
        for (std::string& pattern : input.patterns) {
            pattern = algorithm.problem->spell(pattern, std::vector<bool>(pattern.size()), {});
        }
    }
    Observers observers;
    try {
        solve(algorithm, {std::move(input.patterns), std::move(input.text), request.parameters},
              &observers);
    } catch (const Unsupported&) {
        return 0;
    }
    return observers[Phase::search].counts[request.count];
}

std::size_t longest_pattern(const generators::WorstCase& input) {
    std::size_t longest = 0;
    for (const std::string& pattern : input.patterns) longest = std::max(longest, pattern.size());
    return longest;
}

/// What costs over 2% more than the stated worst case; nothing if the algorithm refuses that.
std::optional<std::string> costlier_than_own(const Algorithm& algorithm,
                                             const WorstCaseRequest& sizes) {
    WorstCaseRequest request = fitted_to(algorithm, sizes);
    const generators::WorstCase stated = own_worst_case(algorithm, request);
    EXPECT_EQ(stated.text.size(), request.n);
    EXPECT_EQ(stated.patterns.size(), request.z);
    const std::uint64_t own = work_on(algorithm, request, stated);
    if (own == 0) return std::nullopt;

    std::string costlier;
    const auto weigh = [&](const std::string& rival, std::uint64_t work) {
        if (100 * work > 102 * own)
            costlier += fmt::format("{}: {} against {}; ", rival, work, own);
    };
    for (const std::string& family : generators::worst_case_families()) {
        generators::WorstCase input =
            generators::worst_case(family, request.n, request.m, request.z, request.parameters.k);
        // A set may have shorter patterns. Any other length makes it an input of another size.
        const std::size_t longest = longest_pattern(input);
        if (request.z > 1 ? longest > request.m : longest != request.m) continue;
        weigh(family, work_on(algorithm, request, std::move(input)));
    }
    // Close to the stated bound, which other tests hold on every case, little is left to find.
    const Formula bound = algorithm.about.at_most;
    Sizes most = sizes_of(request);
    most.matches = most.n * most.z;
    const bool tight = bound != nullptr && 1.02 * static_cast<double>(own) >= bound(most);
    request.effort = tight ? 50'000 : 1'000'000;
    for (const std::size_t sigma : {2, 4, 256}) {
        request.symbols = generators::alphabet(sigma);
        weigh(fmt::format("found over {} symbols", sigma),
              find_worst_case(algorithm, request).value);
    }
    return costlier;
}

/// The bound of an algorithm with an index is far above its work.
bool takes_long(const Algorithm& algorithm, const WorstCaseRequest& sizes) {
    const Formula bound = algorithm.about.at_most;
    return !algorithm.indexes && bound != nullptr &&
           bound(sizes_of(fitted_to(algorithm, sizes))) > 2e6;
}

TEST(OwnWorstCase, NoFamilyAndNoFindCostsOver2PercentMore) {
    // Each algorithm gets the first three that it can afford.
    const std::vector<WorstCaseRequest> all_sizes{
        {.n = 1000, .m = 16, .z = 5, .parameters = {.k = 1, .q = 8}},
        {.n = 300, .m = 70, .z = 2, .parameters = {.k = 1, .q = 40}},
        {.n = 100, .m = 9, .z = 12, .parameters = {.k = 2, .q = 3}},
        {.n = 9, .m = 4},
        {.n = 6, .m = 6},
        {.n = 3, .m = 5}};
    for (const Algorithm& algorithm : Catalog::built_in().algorithms()) {
        if (!algorithm.counted) continue;
        std::size_t held = 0;
        for (const WorstCaseRequest& sizes : all_sizes) {
            if (held == 3 || takes_long(algorithm, sizes)) continue;
            SCOPED_TRACE(fmt::format("{}, n = {}", algorithm.name(), sizes.n));
            const auto costlier = costlier_than_own(algorithm, sizes);
            EXPECT_EQ(costlier.value_or(""), "");
            held += costlier ? 1 : 0;
        }
        EXPECT_EQ(held, 3) << algorithm.name();
    }
}

TEST(OwnWorstCase, AMilderFamilyIsCaught) {
    const auto caught_by = [](std::string_view name, const std::string& family,
                              std::string_view rival) {
        Algorithm algorithm = Catalog::built_in().algorithm(name);
        algorithm.about.worst_case = family;
        const auto costlier =
            costlier_than_own(algorithm, {.n = 100, .m = 16, .z = 2, .parameters = {.q = 3}});
        EXPECT_NE(costlier.value_or("").find(rival), std::string::npos) << name;
    };
    caught_by("multi/keyword-tree", "comb", "last-differs");
    caught_by("exact/kmp", "last-differs", "found");
    caught_by("exact/suffix-array", "all-equal", "found");
    caught_by("wildcard/aho-corasick", "many-pieces", "found");
    caught_by("best-match/myers", "disjoint", "found");
    caught_by("qgram/naive", "all-equal", "found");
}

TEST(OwnWorstCase, HasPatternsOfLengthM) {
    for (const Algorithm& algorithm : Catalog::built_in().algorithms()) {
        const std::string& family = algorithm.about.worst_case;
        // The m of that family counts repeats.
        if (family.empty() || family == found_by_search) continue;
        if (family.starts_with("optional-")) continue;
        for (std::size_t m = 1; m <= 20; ++m) {
            for (const std::size_t z : {1, 3, 30}) {
                for (const std::size_t n : {0, 1, 7, 50}) {
                    const generators::WorstCase input = generators::worst_case(family, n, m, z, 2);
                    ASSERT_EQ(longest_pattern(input), m) << family;
                    ASSERT_EQ(input.text.size(), n) << family;
                }
            }
        }
    }
}

}  // namespace
}  // namespace stringlab
