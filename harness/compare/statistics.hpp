#pragma once

#include <cstddef>
#include <vector>

namespace stringlab {

inline constexpr std::size_t fewest_samples = 3;

/// A difference of trimmed means, and the two-sided p-value of there being none. The lowest and
/// the highest fifth of a sample are trimmed, so that a few disturbed values decide nothing.
struct Difference {
    double estimate = 0;
    double p = 1;
};

double trimmed_mean(std::vector<double> values);

/// Tukey and McLaughlin's (1963) test of `after[i] - before[i]`. Needs `fewest_samples` pairs.
Difference paired_difference(const std::vector<double>& before, const std::vector<double>& after);

/// Yuen's (1974) test for independent samples, each of at least `fewest_samples` values.
Difference unpaired_difference(const std::vector<double>& before, const std::vector<double>& after);

/// Holm's (1979) adjusted p-values: to reject those up to α risks any false rejection with α.
std::vector<double> holm_adjusted(const std::vector<double>& p_values);

}  // namespace stringlab
