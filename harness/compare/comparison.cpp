#include "harness/compare/comparison.hpp"

#include "harness/compare/exact.hpp"
#include "harness/compare/times.hpp"

namespace stringlab {

Comparison compare(const Measurement& first, const std::optional<Measurement>& second,
                   const Criteria& criteria) {
    const Sides sides(first);
    std::optional<Sides> again;
    if (second) again.emplace(*second);

    Comparison comparison;
    judge_exactly(sides, comparison);
    judge_times(sides, again ? &*again : nullptr, criteria, comparison);
    std::stable_sort(comparison.findings.begin(), comparison.findings.end(),
                     [](const Finding& a, const Finding& b) { return a.verdict < b.verdict; });
    return comparison;
}

}  // namespace stringlab
