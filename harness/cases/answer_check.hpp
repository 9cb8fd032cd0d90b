#pragma once

#include <string>

#include "algorithms/catalog.hpp"

namespace stringlab {

/// Why the normalised answer that `algorithm` gave is wrong, or an empty string. It is judged by
/// the first of `references` that is another algorithm and takes the input. The oracle's own
/// answer is right by definition.
std::string fault_in(const Answer& answer, const Algorithm& algorithm, const Case& input,
                     const Catalog& catalog);

/// The answer as one line of JSON.
std::string answer_line(const Problem& problem, const Answer& answer);

}  // namespace stringlab
