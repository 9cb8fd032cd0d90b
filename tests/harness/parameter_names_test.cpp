#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "harness/cases/case_json.hpp"

namespace stringlab {
namespace {

TEST(ParameterNames, MayNotBeTheKeyOfSomethingElse) {
    const Algorithm& model = Catalog::built_in().algorithm("mismatch/naive");
    Parameter gap = *model.problem->parameters.front();
    gap.name = "gap";
    Problem problem = *model.problem;
    problem.name = "gapped";
    problem.parameters = {&gap};
    Algorithm algorithm = model;
    algorithm.problem = &problem;
    Catalog catalog;
    catalog.add(algorithm);

    const Node stated =
        Node::parse(R"({"problem": "gapped", "pattern": "a", "text": "a", "gap": 1})");
    EXPECT_THROW(read_case(stated, catalog), std::invalid_argument);
    gap.name = "errors";
    const Node renamed =
        Node::parse(R"({"problem": "gapped", "pattern": "a", "text": "a", "errors": 1})");
    EXPECT_EQ(read_case(renamed, catalog).trial.input.parameters.k, 1U);
}

}  // namespace
}  // namespace stringlab
