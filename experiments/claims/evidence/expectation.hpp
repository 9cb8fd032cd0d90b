#pragma once

#include <functional>

#include "experiments/claims/evidence/evidence.hpp"
#include "generators/random.hpp"

namespace stringlab::claims {

/// A mean with its 99.9% confidence interval.
struct Estimate {
    std::string what;
    double mean = 0;
    double margin = 0;  ///< half of the interval
    std::size_t trials = 0;
    Line progress;  ///< the mean after each twentieth of the trials

    bool allows(double value) const { return mean - margin <= value && value <= mean + margin; }
    /// As in "comparisons: 66,650 ± 17".
    std::string text() const;
};

/// The mean of independent trials from a fixed seed. The interval is the normal one, so fewer
/// than 200 trials are refused.
Estimate estimate(std::string what, std::size_t trials,
                  const std::function<double(generators::Random&)>& trial);

/// Passes if the interval holds `expected`, and is tight enough to exclude `rival`.
Evidence expectation(const Estimate& estimate, double expected, double rival);

/// Passes if the whole interval lies above `value`, or below it.
Evidence above(const Estimate& estimate, double value);
Evidence below(const Estimate& estimate, double value);

}  // namespace stringlab::claims
