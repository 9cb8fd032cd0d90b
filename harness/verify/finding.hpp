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
    std::string expected;       ///< as JSON, fit for a case's `expect`; empty if unknown
    std::string actual;         ///< as JSON; empty if there was no answer
    std::size_t slack = 0;      ///< that it was found with
    Range range;                ///< that it was found in
    bool watched = false;       ///< it shows only under the sanitizers
    std::vector<Corner> needs;  ///< the causes that held when they were tested both ways
    /// Without any needs: the case is long, but no sharp limit explains it. This one was tried.
    std::optional<Corner> unproven_limit;

    /// Left to the caller: a command, and the file that holds a long case.
    std::string replay;
    std::string case_file;
};

/// Takes the first of `suspects` that fails in a fresh process, and shrinks it while it fails in
/// the same way, to sizes with 1 ≤ m ≤ n if it can. `seen` is what happened to the first suspect
/// among the other tests.
Finding investigate(const Subject& subject, const std::vector<Trial>& suspects,
                    const Outcome& seen);

/// What becomes of one trial in a fresh process.
Finding replayed(const Subject& subject, const Trial& trial);

/// The trial with the plainest symbols added until 1 ≤ m ≤ n, in several ways.
std::vector<Trial> lengthened(const Subject& subject, const Trial& trial);

/// The shrinking of `investigate`.
Trial most_ordinary(const Subject& subject, const Trial& trial, const Outcome& failure);

}  // namespace stringlab::verify
