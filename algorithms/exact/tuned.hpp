#pragma once

#include <algorithm>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/probe.hpp"
#include "algorithms/exact/kmp.hpp"
#include "algorithms/exact/tuned/rare_symbols.hpp"
#include "algorithms/exact/tuned/sampled_grams.hpp"
#include "algorithms/exact/tuned/spread_symbols.hpp"
#include "algorithms/exact/tuned/thresholds.hpp"

namespace stringlab::exact {

/// A filter proposes starts, and only those are compared with the pattern. Where a repetitive text
/// makes that more expensive than KMP, the filter gives up, KMP takes a stretch, and the filter
/// tries again. A stretch is long enough to pay for the failed attempt, so the time is O(n + m).
///
/// Nothing is prepared, and nothing is kept between searches: each builds as much of a table as
/// its text pays for, and that is part of its time.
class Tuned {
public:
    static About about() {
        return {.name = "tuned",
                .kind = Kind::tuned,
                .family = "vector",
                .idea = "vector tests of rare symbols or sampled q-grams, with KMP as a guard",
                .paper = "after Muła (2016) and Faro and Külekci (2013)",
                .bounds = "O(n + m) worst; about n/m lookups on average for long patterns",
                .worst_case = "all-equal"};
    }

    Tuned(const Query& query, NullProbe& /*probe*/) : query_(&query), pattern_(query.pattern()) {}

    void search(Bytes text, NullProbe& /*probe*/, Found found) const {
        if (text.size() < pattern_.size()) return;
        const std::size_t windows = text.size() - pattern_.size() + 1;
        if (windows < thresholds::fewest_windows_to_sample)
            return filter_by<SpreadSymbols>(text, found);
        if (thresholds::small_alphabet.reached(pattern_.size(), text.size())) {
            const auto plan = SampledGrams::plan_for(pattern_, text.size());
            if (plan) return filter_by<SampledGrams>(text, found, *plan);
        }
        filter_by<RareSymbols>(text, found);
    }

private:
    /// Out of line, so that a short search does not set up the stack for another filter's table.
    template <class Filter>
    [[gnu::noinline]] void filter_by(Bytes text, Found found, const auto&... plan) const {
        Filter filter(pattern_, text, plan...);
        Verifier verifier(pattern_, text, 0, found);
        const std::size_t from = filter.scan(0, verifier);
        if (from + pattern_.size() <= text.size()) guard(filter, text, from, found);
    }

    [[gnu::noinline]] void guard(auto& filter, Bytes text, std::size_t from, Found found) const {
        const std::size_t m = pattern_.size();
        const std::size_t windows = text.size() - m + 1;
        NullProbe probe;
        const Kmp kmp(*query_, probe);
        while (from < windows) {
            const std::size_t stretch =
                std::min(thresholds::guard_stretch_advances * Verifier::advance(m), windows - from);
            kmp.search(text.subspan(from, stretch + m - 1), probe,
                       [from, found](std::size_t start) { found(from + start); });
            from += stretch;
            Verifier verifier(pattern_, text, from, found);
            if (from < windows) from = filter.scan(from, verifier);
        }
    }

    const Query* query_;
    Bytes pattern_;
};

}  // namespace stringlab::exact
