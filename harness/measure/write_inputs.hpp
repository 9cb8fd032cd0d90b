#pragma once

#include <cstdio>

#include "harness/experiment/experiment.hpp"

namespace stringlab {

enum class InputView {
    text,      ///< its symbols, a byte each, with a line feed between two records
    patterns,  ///< one a line
    cases,     ///< JSON Lines for `solve`
};

/// Writes the inputs that the cell's algorithms would get.
void write_inputs(const Cell& cell, InputView view, std::FILE* out);

}  // namespace stringlab
