#pragma once

#include <map>
#include <optional>
#include <vector>

#include "algorithms/catalog.hpp"
#include "harness/cell/cell_input.hpp"

namespace stringlab {

struct Expected {
    const Algorithm* reference = nullptr;
    std::vector<std::vector<Answer>> answers;  ///< for each trial, for each record
};

/// The right answers to a cell's inputs, worked out on demand and in this process.
class ExpectedAnswers {
public:
    ExpectedAnswers(const Catalog& catalog, const Problem& problem, const CellInput& input);

    /// From the first reference that takes the inputs and is not `algorithm` itself. Null if
    /// there is none.
    const Expected* to_check(const Algorithm& algorithm);

private:
    std::optional<Expected> ask(const Algorithm& reference) const;

    const CellInput* input_;
    std::vector<const Algorithm*> references_;
    std::map<const Algorithm*, std::optional<Expected>> asked_;
};

}  // namespace stringlab
