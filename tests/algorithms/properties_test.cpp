// One property test for each catalog entry: --gtest_filter='*Property*exact_kmp'.
// RC_PARAMS="seed=7 max_success=10000" tries other and more cases.

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <optional>

#include "algorithms/catalog.hpp"
#include "algorithms/parts/vector/targets.hpp"
#include "harness/cases/case_json.hpp"
#include "harness/verify/random_cases.hpp"

namespace stringlab {
namespace {

/// Cases on which an algorithm's own bound allows it more work than this are drawn again, unless
/// it searches an index: there the bound is far above the work.
constexpr double most_work = 2e6;

Sizes sizes_with_alphabet(const Case& input) {
    std::array<bool, byte_values> used{};
    for (const Byte symbol : as_bytes(input.text)) used[symbol] = true;
    for (const std::string& pattern : input.patterns) {
        for (const Byte symbol : as_bytes(pattern)) used[symbol] = true;
    }
    Sizes sizes = sizes_of(input.query(), input.text.size());
    sizes.sigma = static_cast<double>(std::count(used.begin(), used.end(), true));
    return sizes;
}

/// What is wrong with the algorithm on this input: empty if it is right, and nothing if the input
/// is outside its range or too much work.
std::optional<std::string> fault_of(const Algorithm& algorithm, const Case& input) {
    const Problem& problem = *algorithm.problem;
    const About& about = algorithm.about;
    const Query query = input.query();
    const Bytes text = as_bytes(input.text);
    validate(problem, query, text.size());
    const Answer expected = solve(Catalog::built_in().oracle(problem), input);
    Sizes sizes = sizes_with_alphabet(input);
    sizes.matches = static_cast<double>(entries(problem, expected));
    const bool bounded = algorithm.counted && about.at_most != nullptr;
    if (bounded && about.at_most(sizes) > most_work && !algorithm.indexes) return std::nullopt;
    try {
        std::string fault = judge(problem, query, text, expected, solve(algorithm, input));
        if (!fault.empty() || !algorithm.counted) return fault;

        Observers observers;
        fault = judge(problem, query, text, expected, solve(algorithm, input, &observers));
        if (!fault.empty()) return "the counted code " + fault;
        const std::uint64_t work = observers[Phase::search].counts[about.work];
        if (bounded && static_cast<double>(work) > about.at_most(sizes)) {
            return std::to_string(work) + " " + std::string(name_of(about.work)) +
                   " exceed the bound of " + std::to_string(about.at_most(sizes));
        }
    } catch (const Unsupported& reason) {
        if (*reason.what() == '\0') return "unsupported, without a reason";
        if (about.supports == About{}.supports) {
            return std::string("it states no limit, but declines: ") + reason.what();
        }
        return std::nullopt;
    } catch (const std::exception& error) {
        return std::string("threw: ") + error.what();
    }
    return "";
}

/// Draws cases until the algorithm answers one, so that every test counts. The size falls on the
/// way, since most limits are on sizes.
void check_a_supported_case(const Algorithm& algorithm, const rc::Gen<Case>& cases) {
    constexpr int most_draws = 200;
    constexpr int draws_per_size = 3;
    double scale = 1;
    for (int draw = 1; draw <= most_draws; ++draw) {
        const Case input = *rc::gen::scale(scale, cases);
        if (draw % draws_per_size == 0) scale *= 0.75;
        const std::optional<std::string> fault = fault_of(algorithm, input);
        if (!fault) continue;
        if (!fault->empty()) RC_FAIL(*fault + " on " + case_line(*algorithm.problem, input));
        return;
    }
    RC_FAIL("it declined " + std::to_string(most_draws) + " cases in a row");
}

void check_property(const Algorithm& algorithm) {
    // RapidCheck reads its settings from the environment, once. By itself it takes a random seed.
    setenv("RC_PARAMS", "seed=1 max_success=1000", /*overwrite=*/0);
    const rc::Gen<Case> cases = verify::random_cases(*algorithm.problem);
    EXPECT_TRUE(rc::check(algorithm.name(), [&] { check_a_supported_case(algorithm, cases); }));
}

class Property : public testing::TestWithParam<std::string> {};

TEST_P(Property, AgreesWithTheOracle) {
    const Algorithm& algorithm = Catalog::built_in().algorithm(GetParam());
    if (algorithm.about.kind != Kind::tuned || vector_targets().empty()) {
        return check_property(algorithm);
    }
    const std::string before = vector_target();
    for (const std::string& target : vector_targets()) {
        SCOPED_TRACE("STRINGLAB_VECTOR=" + target);
        force_vector_target(target);
        check_property(algorithm);
    }
    force_vector_target(before);
}

std::vector<std::string> all_names() {
    std::vector<std::string> names;
    for (const Algorithm& algorithm : Catalog::built_in().algorithms()) {
        names.push_back(algorithm.name());
    }
    return names;
}

std::string test_name(const testing::TestParamInfo<std::string>& info) {
    std::string name = info.param;
    std::replace_if(
        name.begin(), name.end(), [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
    return name;
}

INSTANTIATE_TEST_SUITE_P(Catalog, Property, testing::ValuesIn(all_names()), test_name);

}  // namespace
}  // namespace stringlab
