#include <algorithm>

#include "experiments/claims/evidence/analysed.hpp"
#include "experiments/claims/evidence/growth.hpp"
#include "experiments/claims/evidence/runs.hpp"
#include "experiments/claims/evidence/small_inputs.hpp"
#include "experiments/claims/evidence/verification.hpp"
#include "experiments/claims/listings/approximate.hpp"
#include "experiments/claims/topics/topics.hpp"

namespace stringlab::claims {
namespace {

constexpr Work ukkonen_cells{"approximate/ukkonen", Count::cells};
constexpr Work shift_and_steps{"approximate/shift-and", Count::steps};

Matrix full_table(const Case& input) { return matrix(traced("approximate/naive", input)); }

bool diagonals_rise_by_0_or_1(const Case& input) {
    const Matrix d = full_table(input);
    for (std::size_t i = 1; i < d.size(); ++i) {
        for (std::size_t j = 1; j < d[i].size(); ++j) {
            if (d[i][j] != d[i - 1][j - 1] && d[i][j] != d[i - 1][j - 1] + 1) return false;
        }
    }
    return true;
}

/// For each column of the full table, the last row whose value is at most k.
std::vector<std::size_t> last_rows(const Case& input) {
    const Matrix d = full_table(input);
    std::vector<std::size_t> last(d.front().size());
    for (std::size_t i = 0; i < d.size(); ++i) {
        for (std::size_t j = 0; j < last.size(); ++j) {
            if (static_cast<std::size_t>(d[i][j]) <= input.parameters.k) last[j] = i;
        }
    }
    return last;
}

bool last_row_sinks_by_at_most_1(const Case& input) {
    const std::vector<std::size_t> last = last_rows(input);
    for (std::size_t j = 1; j < last.size(); ++j) {
        if (last[j] > last[j - 1] + 1) return false;
    }
    return true;
}

double mean_cells(std::size_t m, std::size_t n, std::size_t k) {
    constexpr std::size_t trials = 10;
    Random random(1, "claims");
    double sum = 0;
    for (std::size_t i = 0; i < trials; ++i)
        sum += ukkonen_cells.on(random_case(4, m, n, k, random));
    return sum / trials;
}

Evidence steps_jump_at_word_ends() {
    constexpr std::size_t n = 100;
    Line measured{"measured"};
    Line theory{"(k + 1)·n·⌈m/64⌉", Line::Kind::theory};
    std::vector<std::size_t> jumps;
    for (std::size_t m = 2; m <= 192; ++m) {
        const double steps = shift_and_steps.on(random_case(4, m, n, 2));
        if (m > 2 && steps != measured.points.back().second) jumps.push_back(m);
        measured.points.emplace_back(m, steps);
        theory.points.emplace_back(m, 3 * n * ((m + 63) / 64));
    }
    return plotted(exactly("the m ≤ 192 at which the steps change", shown(jumps), "65 129"),
                   {"steps of approximate/shift-and, n = 100, k = 2",
                    "m",
                    "steps",
                    false,
                    false,
                    {measured, theory}});
}

/// A pattern four times as long must leave the mean within a thousandth.
Evidence exact_cells_ignore_m() {
    const std::string pattern = "GCATTAGCGGATCCATGACTTGACGATCAGTA";
    std::vector<double> cells;
    for (const std::size_t m : {8, 16, 32}) {
        const Scope scope{.symbols = "ACGT", .n = 4000, .patterns = {pattern.substr(0, m)}, .k = 1};
        cells.push_back(exact_mean(ukkonen_cells, scope));
    }
    return {.passed = cells.back() < 1.001 * cells.front(),
            .measured = "the exact mean cells for m = 8, 16, 32: " + shown(cells),
            .method = exact_method("these prefixes of " + pattern + ", σ = 4, n = 4,000, k = 1")};
}

constexpr Claim diagonal_lemma{
    .id = "diagonal-lemma",
    .lecture = kopczynski,
    .statement =
        "Along a diagonal the table rises by 0 or 1, so the last row within k sinks by at most 1 a "
        "column.",
    .stated = "D[i, j] − D[i − 1, j − 1] ∈ {0, 1}; lastₖ(j + 1) ≤ lastₖ(j) + 1",
    .check = [] {
        return Findings{always("diagonals rise by 0 or 1", "approximate",
                               {.m = 4, .n = 5, .symbols = "abc"}, diagonals_rise_by_0_or_1),
                        always("lastₖ grows by at most 1", "approximate", {.m = 5, .n = 7, .k = 3},
                               last_row_sinks_by_at_most_1)};
    }};

constexpr Claim ukkonen_example{
    .id = "ukkonen-example",
    .lecture = kopczynski,
    .statement =
        "Ukkonen's method finds MAOAM twice in AMOAMAMAOM with k = 1, from part of the table.",
    .stated = "ends 5 and 10",
    .check = [] {
        const Case input = case_of("MAOAM", "AMOAMAMAOM", 1);
        std::vector<std::size_t> last = last_rows(input);
        last.erase(last.begin());
        return Findings{
            exactly("ends with distances", answer("approximate/ukkonen", input), "[[5,1],[10,1]]"),
            worked_out(exactly("lastₖ, against the full table",
                               shown(logged(traced("approximate/ukkonen", input), "last active row",
                                            "last")),
                               shown(last)),
                       {"approximate/ukkonen", "approximate/naive"}, input)};
    }};

constexpr Claim ukkonen_cost{
    .id = "ukkonen-cost",
    .lecture = kopczynski,
    .statement =
        "On random text the cost of Ukkonen's method depends on k and not on m; at worst it fills "
        "the table.",
    .stated = "O(kn) expected, O(mn) at worst",
    .check = [] {
        return Findings{
            exact_cells_ignore_m(),
            grows("cells on random DNA, m = 64, k = 4", {"n", 128, 16'384}, 1,
                  [](std::size_t n) { return mean_cells(64, n, 4); }),
            grows("cells on random DNA, n = 4,000, k = 4", {"m", 16, 1024}, 0,
                  [](std::size_t m) { return mean_cells(m, 4000, 4); }),
            grows("cells on random DNA, n = 4,000, m = 512", {"k + 1", 4, 128}, 1,
                  [](std::size_t rows) { return mean_cells(512, 4000, rows - 1); }),
            grows("cells for aᵐ in aⁿ, m = 16, k = 4", {"n", 128, 16'384}, 1,
                  [](std::size_t n) { return ukkonen_cells.on(hard_case("all-equal", 16, n, 4)); }),
            grows("cells for aᵐ in aⁿ, n = 10,000, k = 4", {"m", 16, 1024}, 1, [](std::size_t m) {
                return ukkonen_cells.on(hard_case("all-equal", m, 10'000, 4));
            })};
    }};

constexpr Claim ukkonen_columns{
    .id = "ukkonen-listing",
    .lecture = kopczynski,
    .statement = "The listing with two columns finds exactly the ends within k errors.",
    .stated = "the two columns swap, and lastₖ grows by one for each",
    .recorded = Verdict::corrected,
    .conclusion =
        "As the band grows it reads a cell left from an earlier column; that cell must "
        "count as k + 1. For k ≥ m it runs off the column.",
    .check = [] {
        const Listing faulty = ukkonen_listing(Limits::k_below_m, false);
        return Findings{refuted(verified(faulty)),
                        errs(faulty, case_of("aabb", "aabbaaa", 1), "[[3,1],[4,0],[5,1],[7,1]]"),
                        errs(ukkonen_listing(Limits::any_k, false), case_of("a", "a", 1),
                             "an error (row m + 1 lies outside the column)"),
                        verified(ukkonen_listing(Limits::k_below_m, true))};
    }};

constexpr Claim shift_and_cost{
    .id = "shift-and-cost",
    .lecture = kopczynski,
    .statement =
        "Shift-And with errors updates k + 1 rows of ⌈m/w⌉ words a symbol, whatever the strings "
        "are.",
    .stated = "Θ(kn⌈m/w⌉)",
    .check = [] {
        return Findings{
            always("steps = (k + 1)·n, for k ≤ m", "approximate", {.m = 4, .n = 7, .k = 4},
                   [](const Case& input) {
                       const Sizes s = sizes_of(input.query(), input.text.size());
                       return shift_and_steps.on(input) == (std::min(s.k, s.m) + 1) * s.n;
                   }),
            maximum_is(shift_and_steps, {.m = 6, .n = 1'000'000, .k = 2}, 3'000'000),
            mean_is(shift_and_steps, {.m = 6, .n = 1'000'000, .k = 2}, 3'000'000),
            steps_jump_at_word_ends(),
            grows("steps, m = 64, k = 4", {"n", 128, 16'384}, 1,
                  [](std::size_t n) { return shift_and_steps.on(random_case(4, 64, n, 4)); }),
            grows("steps, n = 1,000, m = 256", {"k + 1", 2, 128}, 1,
                  [](std::size_t rows) {
                      return shift_and_steps.on(random_case(4, 256, 1000, rows - 1));
                  }),
            grows("steps, n = 1,000, k = 4", {"m", 64, 4096}, 1,
                  [](std::size_t m) { return shift_and_steps.on(random_case(4, m, 1000, 4)); })};
    }};

constexpr Claim shift_and_rows{
    .id = "shift-and-listing",
    .lecture = kopczynski,
    .statement = "The listing of Shift-And with errors finds exactly the ends within k errors.",
    .stated = "the start states enter a row only together with a matching symbol",
    .recorded = Verdict::corrected,
    .conclusion = "It is right for k < m. For k ≥ m it misses the ends at which no symbol matches.",
    .check = [] {
        const Listing faulty = shift_and_listing(Limits::any_k);
        return Findings{refuted(verified(faulty)), errs(faulty, case_of("ab", "cc", 2), "[]"),
                        verified(shift_and_listing(Limits::k_below_m))};
    }};

}  // namespace

std::vector<Claim> approximate_scans() {
    return {diagonal_lemma,  ukkonen_example, ukkonen_cost,
            ukkonen_columns, shift_and_cost,  shift_and_rows};
}

}  // namespace stringlab::claims
