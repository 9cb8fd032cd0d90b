#pragma once

#include <stdexcept>

#include "algorithms/core/algorithm.hpp"
#include "harness/cases/trial.hpp"
#include "harness/sandbox/guarded_input.hpp"

namespace stringlab {

/// With slack the input is writable, so a change shows only afterwards, as this exception.
struct InputModified : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Runs algorithms on guarded copies of their input. Make it inside a child process.
class GuardedRunner {
public:
    explicit GuardedRunner(std::size_t slack);

    /// All phases; leaves the normalised answer. May throw Unsupported, InputModified and, for a
    /// plug-in, Fault and Uncounted.
    void run(const Algorithm& algorithm, const Trial& trial, sandbox::Placement placement,
             Answer& answer, Observers* observers = nullptr);

private:
    bool writable_;
    sandbox::GuardedQuery query_;
    sandbox::GuardedText text_;
};

/// Against the guard after the strings, against the one before them, and at the trial's gap.
/// One will do for an algorithm in another process.
std::vector<sandbox::Placement> placements_of(const Algorithm& algorithm, const Trial& trial);

/// The steps that a right algorithm may need: the oracle's, or more if its own bound says so.
/// A step of a slow language counts as many.
double work_allowed(const Algorithm& algorithm, const Case& input);

/// `base` seconds, and more for an input that is large, so that slow is not taken for hung. The
/// ceiling is ten times `base`, or 10 s if that is more.
double seconds_allowed(const Algorithm& algorithm, const Case& input, double base);

}  // namespace stringlab
