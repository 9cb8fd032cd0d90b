#pragma once

#include <string>
#include <vector>

#include "harness/verify/examiner.hpp"

namespace stringlab::verify {

struct Finding {
    Outcome outcome;
    Trial trial;
    /// False if the trial fails only after other cases have run in the same process.
    bool alone = true;
    std::string target;
    std::string expected;  ///< as JSON, fit for a case's `expect`; empty if unknown
    std::string actual;    ///< as JSON; empty if there was no answer
};

/// Takes the first of `suspects` that fails in a fresh process, and shrinks it while it fails in
/// the same way. `seen` is what happened to the first suspect among the other tests.
Finding investigate(const Subject& subject, const std::vector<Trial>& suspects,
                    const Outcome& seen);

}  // namespace stringlab::verify
