#include "harness/compare/statistics.hpp"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>
#include <functional>
#include <numeric>

namespace stringlab {
namespace {

struct Trimmed {
    double mean = 0;
    double squared_error = 0;  ///< of the mean
    double freedom = 0;
};

Trimmed trim(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    const std::ptrdiff_t cut = std::ssize(values) / 5;
    const auto kept = static_cast<double>(std::ssize(values) - 2 * cut);
    const double mean = std::accumulate(values.begin() + cut, values.end() - cut, 0.0) / kept;

    // The error comes from the winsorised sample, where each cut value is moved to the cut.
    std::fill(values.begin(), values.begin() + cut, values[cut]);
    std::fill(values.end() - cut, values.end(), *(values.end() - cut - 1));
    const double centre =
        std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    double squares = 0;
    for (const double value : values) squares += (value - centre) * (value - centre);
    return {mean, squares / (kept * (kept - 1)), kept - 1};
}

Difference t_test(double estimate, double squared_error, double freedom) {
    if (squared_error == 0) return {estimate, estimate == 0 ? 1.0 : 0.0};
    const double t = std::abs(estimate) / std::sqrt(squared_error);
    return {estimate, 2 * cdf(complement(boost::math::students_t(freedom), t))};
}

}  // namespace

double trimmed_mean(std::vector<double> values) { return trim(std::move(values)).mean; }

Difference paired_difference(const std::vector<double>& before, const std::vector<double>& after) {
    std::vector<double> differences(before.size());
    std::transform(after.begin(), after.end(), before.begin(), differences.begin(), std::minus());
    const Trimmed trimmed = trim(std::move(differences));
    return t_test(trimmed.mean, trimmed.squared_error, trimmed.freedom);
}

Difference unpaired_difference(const std::vector<double>& before,
                               const std::vector<double>& after) {
    const Trimmed a = trim(before);
    const Trimmed b = trim(after);
    const double both = a.squared_error + b.squared_error;
    const double share = both == 0 ? 0 : a.squared_error / both;
    const double freedom = 1 / (share * share / a.freedom + (1 - share) * (1 - share) / b.freedom);
    return t_test(b.mean - a.mean, both, freedom);
}

std::vector<double> holm_adjusted(const std::vector<double>& p_values) {
    std::vector<std::size_t> order(p_values.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(),
              [&](std::size_t a, std::size_t b) { return p_values[a] < p_values[b]; });
    std::vector<double> adjusted(p_values.size());
    double highest = 0;
    auto left = static_cast<double>(p_values.size());
    for (const std::size_t i : order) {
        highest = std::max(highest, std::min(1.0, left * p_values[i]));
        adjusted[i] = highest;
        left -= 1;
    }
    return adjusted;
}

}  // namespace stringlab
