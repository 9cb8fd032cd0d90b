#pragma once

#include "algorithms/approximate/problem.hpp"
#include "algorithms/approximate/scheme_search.hpp"
#include "algorithms/core/algorithm.hpp"

namespace stringlab::approximate {

/// Kucherov, Salikhov and Tsur (2016): backtracking is expensive where it starts, since there every
/// short string occurs. So cut the pattern into k + 1 pieces, and run several searches that each
/// start with a piece without errors and allow more as they grow to either side. Together they
/// cover every way to spread k errors. The pieces are equally long; the paper also tunes them.
class SearchSchemes {
public:
    using Index = indexing::BidirectionalIndex;

    static About about() {
        return {
            .name = "search-schemes",
            .family = "index",
            .idea = "grow a piece without errors to both sides, in a bidirectional FM index",
            .paper = "Kucherov, Salikhov and Tsur (2016)",
            .bounds = "O(n) index; O(k²n(m + k²)) rank queries at worst, few for long pieces",
            .supports = SchemeSearch::supports,
            .work = Count::steps,
            .at_most = [](const Sizes& s) { return SchemeSearch::most_steps(s, Errors::edits); },
            .worst_case = "found"};
    }

    SearchSchemes(const Query& query, Probe auto& probe)
        : searches_(query.pattern(), error_limit(query), Errors::edits) {
        probe.show([&](Trace& trace) { searches_.show(trace); });
    }

    void search(const Index& index, Probe auto& probe, Found found) const {
        searches_.search(index, 0, probe, found);
    }

private:
    SchemeSearch searches_;
};

}  // namespace stringlab::approximate
