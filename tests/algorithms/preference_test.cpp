#include "algorithms/preference.hpp"

#include <gtest/gtest.h>

#include <algorithm>

namespace stringlab {
namespace {

TEST(Preference, GoesFromTheTunedAlgorithmToATextbookOneThatEveryBuildHas) {
    const Catalog& catalog = Catalog::built_in();
    for (const Problem* problem : catalog.problems()) {
        SCOPED_TRACE(problem->name);
        const std::vector<const Algorithm*> preferred = preferred_algorithms(catalog, *problem);
        ASSERT_FALSE(preferred.empty());
        if (const Algorithm* tuned = catalog.find(std::string(problem->name) + "/tuned")) {
            EXPECT_EQ(preferred.front(), tuned);
        }
        EXPECT_EQ(preferred.back()->about.kind, Kind::textbook);
        for (const Algorithm* algorithm : preferred) {
            EXPECT_EQ(algorithm->problem, problem);
            EXPECT_EQ(std::ranges::count(preferred, algorithm), 1);
        }
    }
}

}  // namespace
}  // namespace stringlab
