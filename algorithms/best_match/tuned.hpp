#pragma once

#include "algorithms/approximate/tuned/filtered_scan.hpp"
#include "algorithms/best_match/start_finder.hpp"
#include "algorithms/best_match/tuned/thresholds.hpp"
#include "algorithms/core/algorithm.hpp"
#include "algorithms/parts/costs/rules.hpp"

namespace stringlab::best_match {

/// The filtered scan of `approximate/tuned`, with a limit that falls below each new best distance.
/// A low limit is far cheaper than a high one, so it first bets that there is a good match.
class Tuned {
public:
    static About about() {
        return {.name = "tuned",
                .kind = Kind::tuned,
                .family = "vector",
                .idea = "filtered scans with a falling limit, trying a low limit first",
                .paper = "after Myers (1999), and Sutinen and Tarhio (1995)",
                .bounds = "O(n⌈m/w⌉) at worst",
                .supports = "unit costs",
                .worst_case = "disjoint"};
    }

    Tuned(const Query& query, NullProbe& probe)
        : limits_(limits_for(std::ssize(query.pattern()))),
          scan_(query.pattern(), limits_.front()),
          start_(query.pattern(), probe) {
        require_unit_costs(query.costs);
    }

    Interval search(Bytes text, NullProbe& probe) const {
        Answer better;
        for (auto limit = limits_.begin(); better.numbers.empty(); ++limit) {
            scan_(text, *limit, approximate::tuned::Report::improvements, Found(better));
        }
        const std::size_t end = better.numbers[better.numbers.size() - 2];
        const std::size_t distance = better.numbers.back();
        return {start_(text, end, distance, probe), end, distance};
    }

private:
    /// The limits to try in turn. The last always succeeds, since every end is within m.
    static std::vector<std::ptrdiff_t> limits_for(std::ptrdiff_t m) {
        const std::ptrdiff_t for_lanes = m / thresholds::symbols_per_error_for_lanes;
        if (m >= thresholds::shortest_for_sampling)
            return {m / thresholds::symbols_per_error_for_sampling, for_lanes, m};
        if (m > thresholds::longest_without_a_bet) return {for_lanes, m};
        return {m};
    }

    std::vector<std::ptrdiff_t> limits_;
    approximate::tuned::FilteredScan scan_;
    StartFinder start_;
};

}  // namespace stringlab::best_match
