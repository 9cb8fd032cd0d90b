#pragma once

#include <algorithm>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/probe.hpp"
#include "algorithms/edit/tuned/common_ends.hpp"
#include "algorithms/edit/tuned/descent.hpp"
#include "algorithms/edit/tuned/short_column.hpp"
#include "algorithms/edit/tuned/sliced_band.hpp"
#include "algorithms/edit/tuned/thresholds.hpp"
#include "algorithms/edit/tuned/wavefronts.hpp"
#include "algorithms/parts/costs/rules.hpp"

namespace stringlab::edit {

/// Common ends cost nothing and are cut off. If one string then fits a machine word, Myers' method
/// finishes the job. Otherwise wavefronts start from both ends; their pace foretells the distance,
/// and they hand over where something else would be quicker: two words, strips of bit vectors, or
/// for a wide band and few symbols the bit-sliced one.
class Tuned {
public:
    static About about() {
        return {.name = "tuned",
                .kind = Kind::tuned,
                .family = "vector",
                .idea = "wavefronts from both ends if the strings are close, else bit vectors",
                .paper = "after Ukkonen (1985) and Myers (1986, 1999)",
                .bounds = "O(n⌈d/w⌉) time for distance d and vectors of w bits, O(n) memory",
                .supports = "unit costs",
                .worst_case = "disjoint"};
    }

    static std::uint64_t solve(const Query& query, Bytes b, NullProbe& /*probe*/) {
        if (!query.costs.unit()) require_unit_costs(query.costs);
        Bytes a = query.pattern();
        if (a.size() > b.size()) std::swap(a, b);
        tuned::strip_common_ends(a, b);
        if (b.size() <= 1 || a.empty()) return b.size();
        return a.size() <= word_bits ? tuned::short_distance(a, b) : long_distance(a, b);
    }

private:
    [[gnu::noinline]] static std::uint64_t long_distance(Bytes a, Bytes b) {
        tuned::Wavefronts fronts(a, b);
        if (a.size() <= tuned::longest_short) {
            return fronts.meet_within(thresholds::few_edits) ? fronts.cost()
                                                             : tuned::short_distance(a, b);
        }
        if (fronts.meet_if_quicker()) return fronts.cost();
        if (const auto alphabet = tuned::worth_slicing(a, b, fronts.likely_distance())) {
            return band_distance(a, b, *alphabet, fronts);
        }
        return tuned::Descent(tuned::Metric::edit, b, a)
            .distance(fronts.likely_distance(thresholds::deviations_for_strips));
    }

    static std::uint64_t band_distance(Bytes a, Bytes b, const tuned::Alphabet& alphabet,
                                       const tuned::Wavefronts& fronts) {
        const std::size_t least = std::max(fronts.cost(), b.size() - a.size());
        std::size_t guess =
            std::min({fronts.likely_distance(thresholds::deviations_for_band), b.size(),
                      std::max<std::size_t>(thresholds::most_overestimate * least,
                                            thresholds::always_affordable_band)});
        while (true) {
            const tuned::BandResult band = tuned::sliced_band(a, b, alphabet, guess);
            if (band.best_inside <= band.least_outside) return band.best_inside;
            const bool near =
                band.best_inside <= thresholds::most_overestimate * band.least_outside;
            guess =
                near ? band.best_inside : thresholds::most_overestimate / 4 * band.least_outside;
        }
    }
};

}  // namespace stringlab::edit
