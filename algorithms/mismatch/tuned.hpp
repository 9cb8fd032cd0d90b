#pragma once

#include <algorithm>
#include <vector>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/probe.hpp"
#include "algorithms/mismatch/problem.hpp"
#include "algorithms/mismatch/tuned/bit_planes.hpp"
#include "algorithms/mismatch/tuned/lane_counts.hpp"
#include "algorithms/mismatch/tuned/sampled_grams.hpp"
#include "algorithms/mismatch/tuned/thresholds.hpp"

namespace stringlab::mismatch {

/// Counts the mismatches of many windows at once, a window to a vector lane. In a long text a
/// filter goes first: sampled q-grams if the pattern is long for its k, and else the same count
/// with a bit for each window. Nothing is prepared. Matches come in rising order.
class Tuned {
public:
    static About about() {
        return {.name = "tuned",
                .kind = Kind::tuned,
                .family = "vector",
                .idea = "count in vector lanes, behind a bit-sliced count or sampled q-grams",
                .paper = "after Takaoka (1994), for the samples",
                .bounds = "O(nm/v) at worst and O(kn/v) expected, for vectors of v bytes",
                .worst_case = "all-equal"};
    }

    Tuned(const Query& query, NullProbe& /*probe*/)
        : pattern_(query.pattern()), k_(error_limit(query)) {}

    void search(Bytes text, NullProbe& /*probe*/, Found found) const {
        if (text.size() < pattern_.size()) return;
        const tuned::Job job{pattern_, k_, text, found};
        const bool planes = tuned::BitPlanes::pays(job);
        const std::size_t least_stride =
            planes ? thresholds::sample_cost_in_planes : thresholds::sample_cost_in_lanes;
        if (tuned::SampledGrams::pays(job, least_stride))
            return filter_by<tuned::SampledGrams>(job);
        if (planes) return filter_by<tuned::BitPlanes>(job);
        tuned::count_in_lanes(job, 0, job.windows());
    }

private:
    /// Where the filter gives up, the lanes take enough to pay for its attempt.
    template <class Filter>
    static void filter_by(const tuned::Job& job) {
        Filter filter(job);
        std::vector<std::size_t> starts;
        for (std::size_t from = 0, to = 0; from < job.windows(); from = to, starts.clear()) {
            to = std::min(job.windows(), from + Filter::stretch);
            if (filter.propose(from, to, starts)) {
                std::sort(starts.begin(), starts.end());
                starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
                for (const std::size_t start : starts) tuned::count_in_lanes(job, start, start + 1);
            } else {
                to = std::min(job.windows(), from + thresholds::unfiltered_windows);
                tuned::count_in_lanes(job, from, to);
            }
        }
    }

    Bytes pattern_;
    std::size_t k_;
};

}  // namespace stringlab::mismatch
