#include "algorithms/approximate/tuned/filtered_scan.hpp"

#include <array>

#include "algorithms/approximate/tuned/sample_filter.hpp"
#include "algorithms/approximate/tuned/thresholds.hpp"

namespace stringlab::approximate::tuned {
namespace {

/// The chance that two symbols are equal. The pattern stands in for the text here; where it is no
/// fair sample, the filters correct their choices as they run.
double agreement_in(Bytes pattern) {
    std::array<std::uint32_t, byte_values> seen{};
    std::uint64_t equal_pairs = 0;
    for (const Byte symbol : pattern) equal_pairs += seen[symbol]++;
    const auto m = static_cast<double>(pattern.size());
    return 2 * static_cast<double>(equal_pairs) / (m * m);
}

}  // namespace

FilteredScan::FilteredScan(Bytes pattern, Offset usual_limit)
    : FilteredScan(pattern, agreement_in(pattern), usual_limit) {}

FilteredScan::FilteredScan(Bytes pattern, double agreement, Offset usual_limit)
    : pattern_(pattern), scan_(pattern), pieces_(pattern, agreement), lanes_(pattern, agreement) {
    const GramFilter::Plan plan = GramFilter::plan_for(scan_.m(), usual_limit, agreement);
    if (plan.cost <
        std::min(pieces_.cost(usual_limit), SampleFilter::cost(scan_.m(), usual_limit))) {
        grams_.emplace(pattern, plan);
    }
}

void FilteredScan::operator()(Bytes text, Offset limit, Report report, Found found) const {
    Verifier verifier(scan_, text, limit, report, found);
    const Offset n = std::ssize(text);
    const double sampling = SampleFilter::cost(scan_.m(), limit);
    if (grams_ && limit <= grams_->plan().limit) {
        const double allowed = std::min({lanes_.cost(limit, n), pieces_.cost(limit), sampling});
        // A single hit has it look up every piece, which a short text does not make up for.
        const double one_hit = thresholds::cycles_per_piece_of_a_hit *
                               static_cast<double>(limit + 1) / static_cast<double>(n + 1);
        if (thresholds::margin * grams_->plan().cost + one_hit < allowed) {
            // Sampling counts q-grams, so a text's stock phrases hardly slow it down.
            grams_->run(verifier, std::min(allowed / thresholds::gram_budget_divisor,
                                           sampling / thresholds::gram_budget_divisor_of_sampling));
        }
    }
    // This is seldom needed, and its table costs less than one hit does.
    if (!verifier.finished() && n >= scan_.m() && sampling < pieces_.cost(limit)) {
        SampleFilter(pattern_).run(verifier);
    }
    // Each round ends with the text, or with a lower limit.
    while (!verifier.finished()) {
        limit = verifier.limit();
        const double allowed = lanes_.cost(limit, n - verifier.settled());
        if (thresholds::margin * pieces_.cost(limit) < allowed) pieces_.run(verifier, allowed);
        if (verifier.limit() == limit && !verifier.finished()) lanes_.run(verifier);
    }
}

}  // namespace stringlab::approximate::tuned
