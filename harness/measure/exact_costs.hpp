#pragma once

#include <optional>
#include <vector>

#include "generators/text_model.hpp"
#include "harness/analyze/ball.hpp"
#include "harness/cell/cell_input.hpp"

namespace stringlab {

/// What the exact analysis says of the rows of one cell.
class ExactCosts {
public:
    /// Does nothing for a cell that asks for none, or that holds a worst case.
    ExactCosts(const Cell& cell, const CellInput& input);

    /// Gives a row that is `ok` its `exact`, working in a child. Where the analysis is unsupported
    /// that says why; a row with nothing else to show gets that status.
    void add_to(Row& row, const Algorithm& algorithm) const;

private:
    void find_models();
    void find_floor();
    Json analysed(const Algorithm& algorithm) const;

    const Cell* cell_;
    const CellInput* input_;
    bool wanted_;
    std::string refusal_;               ///< for all algorithms
    generators::SourcePointer source_;  ///< the cell's own; for a corpus or file, a uniform one
    generators::TextModel model_;
    std::vector<generators::TextModel> markov_;  ///< of a corpus or file, by order
    std::optional<analysis::Ball> floor_;
    std::string floor_refusal_;
};

}  // namespace stringlab
