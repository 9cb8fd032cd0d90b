#pragma once

#include <vector>

#include "harness/verify/stage.hpp"
#include "harness/verify/verifier.hpp"

namespace stringlab::verify {

/// One pass over the stages.
struct Pass {
    std::uint64_t seed = 0;
    /// It runs one in this many tests of each large stage.
    std::size_t thinning = 1;
    /// It runs the essential tests of each stage, however much it is thinned.
    bool thorough = true;
    /// It is the pass of fresh cases that a range must survive. It runs all stages that draw their
    /// cases, whichever the user has chosen.
    bool confirming = false;
    /// The part of `Options::seconds` that it may take.
    double share_of_time = 1;
};

/// The stages of a pass, with the number of tests that it runs of each. Their shares add up to 1.
std::vector<Stage> schedule(const Problem& problem, const Options& options, const Pass& pass);

/// Throws std::invalid_argument if the options name a stage that does not exist.
void check_stage_names(const Problem& problem, const Options& options);

}  // namespace stringlab::verify
