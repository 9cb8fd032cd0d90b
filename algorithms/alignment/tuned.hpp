#pragma once

#include "algorithms/alignment/tuned/traceback.hpp"
#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/probe.hpp"
#include "algorithms/edit/tuned/common_ends.hpp"
#include "algorithms/edit/tuned/thresholds.hpp"
#include "algorithms/parts/costs/rules.hpp"

namespace stringlab::alignment {

/// The strategies of edit/tuned, with a traceback. Wavefronts keep all their rows, while those stay
/// linear in the length. Strips keep a few rows and are filled again, near the path only.
/// Which optimal alignment comes out does not depend on the vector target.
struct Tuned {
    static About about() {
        return {.name = "tuned",
                .kind = Kind::tuned,
                .family = "vector",
                .idea = "trace back through wavefronts from both ends, or strips of bit vectors",
                .paper = "after Ukkonen (1985) and Myers (1986, 1999)",
                .bounds =
                    "O(n⌈d/w⌉) time expected for distance d and vectors of w bits; "
                    "O(n) memory",
                .supports = "unit costs",
                .worst_case = "disjoint"};
    }

    static Alignment solve(const Query& query, Bytes b, NullProbe& /*probe*/) {
        if (!query.costs.unit()) require_unit_costs(query.costs);
        const bool a_is_shorter = query.pattern().size() < b.size();
        const Bytes whole_shorter = a_is_shorter ? query.pattern() : b;
        const Bytes whole_longer = a_is_shorter ? b : query.pattern();
        Bytes shorter = whole_shorter;
        Bytes longer = whole_longer;
        edit::tuned::strip_common_ends(shorter, longer);
        const std::size_t prefix = longer.data() - whole_longer.data();
        const auto finish = [&](const tuned::Script& script, Bytes rows, bool rows_are_a) {
            return Alignment{script.cost(), script.cigar(prefix, rows.size(), rows_are_a)};
        };

        if (longer.size() <= 1 || shorter.empty()) {
            tuned::Script script(longer.size());
            const tuned::Move move = shorter.empty() ? tuned::Move::down : tuned::Move::replace;
            for (std::size_t row = 0; row < longer.size(); ++row) script[row] = {row, move};
            return finish(script, whole_longer, !a_is_shorter);
        }
        edit::tuned::Wavefronts fronts(shorter, longer, true);
        if (fronts.meet_if_quicker()) {
            return finish(tuned::trace_fronts(fronts, std::ssize(shorter), std::ssize(longer)),
                          whole_shorter, a_is_shorter);
        }
        return finish(
            tuned::trace_strips(longer, shorter,
                                fronts.likely_distance(edit::thresholds::deviations_for_strips)),
            whole_longer, !a_is_shorter);
    }
};

}  // namespace stringlab::alignment
