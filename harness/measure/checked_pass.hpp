#pragma once

#include "harness/measure/expected_answers.hpp"

namespace stringlab {

/// Runs an algorithm once over all trials, on guarded copies of the inputs, and judges each answer.
/// Gives `row` its status, answer digest, memory and, if `counting`, its counts.
/// Call it in a sandbox's child.
void run_checked_pass(const Algorithm& algorithm, const CellInput& input, const Expected& expected,
                      bool counting, std::size_t slack, Row& row);

/// What the catalog entry states for these inputs, as the mean over the trials. The mean for
/// uniform strings is given only if `independent`: the patterns are not taken from the text.
std::optional<Theory> theory_of(const Algorithm& algorithm, const CellInput& input,
                                const Expected& expected, bool independent);

}  // namespace stringlab
