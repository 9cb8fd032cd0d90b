#pragma once

#include <string>

#include "harness/compare/comparison.hpp"

namespace stringlab {

std::string to_table(const Comparison& comparison);

/// For a pull request. Names stand in code spans, and a long table is cut to fit a comment.
std::string to_markdown(const Comparison& comparison);

std::string to_json_document(const Comparison& comparison);

}  // namespace stringlab
