#include "algorithms/approximate/backward_search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "experiments/claims/evidence/growth.hpp"
#include "experiments/claims/evidence/runs.hpp"
#include "experiments/claims/evidence/verification.hpp"
#include "experiments/claims/listings/approximate.hpp"
#include "experiments/claims/topics/topics.hpp"

namespace stringlab::claims {
namespace {

/// The catalog's entry indexes the reversed text, so mirrored strings give the lecture's run.
Trace lectures_run(const Case& input) { return traced("approximate/fm-index", mirrored(input)); }

/// The intervals of M[errors][0], M[errors][1], …, with both ends included as in the lecture.
std::string intervals(const Trace& trace, std::int64_t errors, std::int64_t first_column) {
    const auto field = [&](std::string_view name) {
        return logged(trace, "backward search", name);
    };
    const auto columns = field("read");
    const auto rows = field("errors");
    const auto begins = field("begin");
    const auto ends = field("end");
    std::string text;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (rows[i] != errors || columns[i] < first_column) continue;
        text += fmt::format("{}[{}, {}]", text.empty() ? "" : " ", begins[i], ends[i] - 1);
    }
    return text;
}

/// The rank queries of the entry's search, without those that then locate each match.
double rank_queries(const Case& input) {
    NullProbe uncounted;
    const indexing::FmIndex index(as_bytes(input.text), uncounted);
    CountingProbe probe;
    approximate::backward_search(index, input.query().pattern(), input.parameters.k, probe);
    return static_cast<double>(probe.counts().steps);
}

double stated_bound(double m, double k, double sigma) {
    const double least = std::min(k, m);
    return std::sqrt(least) * std::pow(1 + std::sqrt(2), 2 * least) * std::pow(3, std::abs(k - m)) *
           std::pow(sigma, k);
}

constexpr std::size_t read_length = 16;

double queries_for(std::size_t k) { return rank_queries(random_case(4, read_length, 1 << 18, k)); }

Evidence far_under_the_bound() {
    Line measured{"measured"};
    Line bound{"the stated bound", Line::Kind::theory};
    double largest_share = 0;
    for (std::size_t k = 1; k <= 4; ++k) {
        measured.points.emplace_back(k, queries_for(k));
        bound.points.emplace_back(k, stated_bound(read_length, static_cast<double>(k), 4));
        largest_share =
            std::max(largest_share, measured.points.back().second / bound.points.back().second);
    }
    return {.passed = largest_share < 0.001,
            .measured =
                fmt::format("those steps as a share of the bound: {:.1g} at most", largest_share),
            .method = "counts against the stated bound, taken with the factor 1",
            .series = Series{"steps against the bound, random DNA, m = 16",
                             "k",
                             "steps",
                             false,
                             true,
                             {measured, bound}}};
}

/// A text of 4ᵐ⁺ᵏ symbols can hold every string that the search asks for. Below that, a longer text
/// keeps more intervals alive.
Evidence rises_below_saturation() {
    constexpr std::size_t k = 2;
    Line measured{"measured"};
    std::vector<double> steps;
    for (std::size_t n = 1 << 10; n <= 1 << 18; n *= 4) {
        measured.points.emplace_back(
            n, steps.emplace_back(rank_queries(random_case(4, read_length, n, k))));
    }
    const double first_rise = steps[1] / steps[0];
    const double last_rise = steps.back() / steps[steps.size() - 2];
    const std::string title = "steps without locating, random DNA, m = 16, k = 2";
    return {.passed = std::is_sorted(steps.begin(), steps.end()) && 1 < last_rise &&
                      last_rise < first_rise && steps.back() <= stated_bound(read_length, k, 4),
            .measured = fmt::format("{}, n = 2¹⁰, 2¹², …, 2¹⁸: {}; four times the text costs "
                                    "{:.2f} times the steps at first and {:.2f} times at last",
                                    title, shown(steps), first_rise, last_rise),
            .method =
                "exact counts that rise with n, by a smaller factor at the end than at the "
                "start, and stay under the stated bound",
            .series = Series{title, "n", "steps", true, false, {measured}}};
}

Evidence intervals_starve() {
    constexpr std::size_t m = 24;
    std::vector<std::size_t> alive(m + 1);
    for (const std::int64_t column :
         logged(lectures_run(random_case(4, m, 1 << 16, 2)), "backward search", "read")) {
        ++alive.at(column);
    }
    Line measured{"measured"};
    for (std::size_t j = 0; j <= m; ++j) measured.points.emplace_back(j, alive[j]);
    const auto peak = std::max_element(alive.begin(), alive.end());
    const auto none = std::find(peak, alive.end(), 0);
    return {.passed = *peak > 0 && none != alive.end(),
            .measured = fmt::format(
                "intervals for m = 24, k = 2: {} after {} symbols, {}", *peak, peak - alive.begin(),
                none == alive.end() ? "some to the end"
                                    : fmt::format("none after {}", none - alive.begin())),
            .method = "the intervals of each column, from a run of the algorithm",
            .series = Series{"intervals alive on random DNA, n = 65,536, m = 24, k = 2",
                             "pattern symbols read",
                             "intervals",
                             false,
                             false,
                             {measured}}};
}

constexpr Claim backward_example{
    .id = "backward-search-example",
    .lecture = kopczynski,
    .statement = "Backward search finds ACTGT in AAAACGTACCT$ with one error.",
    .stated = "row 5 of the suffix array",
    .check = [] {
        const Case input = case_of("ACTGT", "AAAACGTACCT", 1);
        const Trace trace = lectures_run(input);
        const double end = number("approximate/fm-index", mirrored(input));
        return Findings{
            exactly("intervals without an error", intervals(trace, 0, 0),
                    "[0, 11] [10, 11] [9, 9]"),
            exactly("after the whole pattern, with one", intervals(trace, 1, 5), "[5, 5]"),
            worked_out(exactly("text position", static_cast<double>(input.text.size()) - end, 3),
                       {"approximate/fm-index"}, mirrored(input), mirrored_note)};
    }};

constexpr Claim backward_cost{
    .id = "backward-search-cost",
    .lecture = kopczynski,
    .statement =
        "Backward search has a bound without n but exponential in k, which it seldom nears because "
        "intervals starve.",
    .stated = "O(√min(k, m)·(1 + √2)^(2 min(k, m))·3^|k − m|·σᵏ)",
    .conclusion =
        "The bound has no n, but the work does until the text holds every string within k errors: "
        "it is flat for m = 4, and for m = 16 and k = 2 it still rises at n = 2¹⁸. Locating the "
        "matches is left out; it takes up to 8 more steps for each.",
    .check = [] {
        return Findings{
            grows("steps without locating, random DNA, m = 4, k = 1", {"n", 1 << 10, 1 << 20}, 0,
                  [](std::size_t n) { return rank_queries(random_case(4, 4, n, 1)); }),
            rises_below_saturation(),
            multiplies("steps without locating, random DNA, n = 262,144, m = 16", {"k", 0, 4}, 4,
                       queries_for),
            far_under_the_bound(), intervals_starve()};
    }};

constexpr Claim listed{
    .id = "backward-search-listing",
    .lecture = kopczynski,
    .statement = "The listing of backward search finds exactly the starts within k errors.",
    .stated = "errors range over all symbols of P and T, in the columns before the last",
    .recorded = Verdict::corrected,
    .conclusion =
        "It spends errors on the sentinel, and allows no insertion in front of the pattern. "
        "Either fault alone gives wrong starts.",
    .check = [] {
        const Listing faulty = backward_search_listing(
            "the listing", {.edits_the_sentinel = true, .no_leading_insertion = true});
        return Findings{
            refuted(verified(backward_search_listing("the listing with only the insertions missing",
                                                     {.no_leading_insertion = true}))),
            refuted(verified(backward_search_listing("the listing with only the sentinel edited",
                                                     {.edits_the_sentinel = true}))),
            errs(faulty, case_of("ab", "cab", 1), "[[1,0],[2,1]]"),
            verified(backward_search_listing("the listing with both mended", {}))};
    }};

}  // namespace

std::vector<Claim> backward_search() { return {backward_example, backward_cost, listed}; }

}  // namespace stringlab::claims
