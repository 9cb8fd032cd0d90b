#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <map>

#include "algorithms/alignment/cigar.hpp"
#include "algorithms/parts/costs/rules.hpp"
#include "experiments/claims/evidence/growth.hpp"
#include "experiments/claims/evidence/runs.hpp"
#include "experiments/claims/evidence/small_inputs.hpp"
#include "experiments/claims/topics/topics.hpp"
#include "harness/verify/drawing.hpp"

namespace stringlab::claims {
namespace {

Evidence table_is(const std::string& a, const std::string& b, std::string_view expected) {
    return worked_out(
        exactly(a + "/" + b, shown(matrix(traced("edit/naive", case_of(a, b)))), expected),
        {"edit/naive"}, case_of(a, b));
}

/// Two rows with `-` for a gap: it must be a valid alignment, of the cost stated, and optimal.
Evidence is_optimal(std::string upper, std::string lower, Cost stated) {
    std::string moves;
    for (std::size_t i = 0; i < upper.size(); ++i) {
        moves += upper[i] == '-' ? 'I' : lower[i] == '-' ? 'D' : upper[i] == lower[i] ? '=' : 'X';
    }
    std::erase(upper, '-');
    std::erase(lower, '-');
    const alignment::Replay worked = alignment::replay(alignment::cigar_of(moves), as_bytes(upper),
                                                       as_bytes(lower), CostTable({}));
    const double least = number("alignment/naive", case_of(upper, lower));
    Evidence evidence{
        .passed =
            worked.fault.empty() && worked.cost == stated && least == static_cast<double>(stated),
        .measured = fmt::format("{}/{}: distance {}, worked alignment {}", upper, lower, least,
                                worked.cost),
        .method = "each worked alignment replayed, and its cost set against the optimum"};
    return worked_out(std::move(evidence), {"alignment/naive"}, case_of(upper, lower));
}

/// The cheapest sequence of single edits between any two strings of up to four symbols, by Floyd
/// and Warshall's method. It knows nothing of alignments, and may edit one place many times.
class EditSequences {
public:
    static constexpr std::string_view symbols = "abc";

    explicit EditSequences(const Costs& costs) {
        for (const std::string& string : all_strings(symbols, 0, 4))
            node_.emplace(string, node_.size());
        cost_.assign(node_.size(), std::vector(node_.size(), std::numeric_limits<Cost>::max() / 2));
        for (const auto& [string, node] : node_) add_edits(string, CostTable(costs));
        for (std::size_t via = 0; via < cost_.size(); ++via) {
            for (std::vector<Cost>& from : cost_) {
                for (std::size_t to = 0; to < from.size(); ++to) {
                    from[to] = std::min(from[to], from[via] + cost_[via][to]);
                }
            }
        }
    }

    Cost between(const std::string& a, const std::string& b) const {
        return cost_[node_.at(a)][node_.at(b)];
    }

private:
    void add_edits(const std::string& string, const CostTable& prices) {
        const std::size_t node = node_.at(string);
        cost_[node][node] = 0;
        for (std::size_t at = 0; at < string.size(); ++at) {
            const std::size_t shorter = node_.at(std::string(string).erase(at, 1));
            cost_[node][shorter] = prices.remove(string[at]);
            cost_[shorter][node] = prices.insert(string[at]);
            for (const char symbol : symbols) {
                const std::size_t changed = node_.at(std::string(string).replace(at, 1, 1, symbol));
                cost_[node][changed] = prices.replace(string[at], symbol);
            }
        }
    }

    std::map<std::string, std::size_t> node_;
    std::vector<std::vector<Cost>> cost_;
};

Evidence recurrence_is_cheapest(std::string_view what, const std::vector<Costs>& tables) {
    const std::vector<EditSequences> sequences(tables.begin(), tables.end());
    Evidence evidence =
        always(what, "edit", {.m = 3, .n = 3, .symbols = EditSequences::symbols}, [&](Case input) {
            for (std::size_t i = 0; i < tables.size(); ++i) {
                input.parameters.costs = tables[i];
                const Cost cheapest = sequences[i].between(input.patterns.front(), input.text);
                if (number("edit/naive", input) != static_cast<double>(cheapest)) return false;
            }
            return true;
        });
    evidence.counterexample.reset();  // without its costs it would show nothing
    return evidence;
}

constexpr Claim edit_examples{
    .id = "edit-examples",
    .lecture = kuhn,
    .statement =
        "The worked tables and alignments, here and in Rahmann's and Kopczynski's lectures, are "
        "right.",
    .stated =
        "babda/abcca 3, andi/handy 2, mathematician/multiplication 10, ananas/banana 2, "
        "ducktales/ducttape 3",
    .check = [] {
        return Findings{
            table_is("babda", "abcca",
                     "0 1 2 3 4 5 / 1 1 1 2 3 4 / 2 1 2 2 3 3 / 3 2 1 2 3 4 / 4 3 2 2 3 4 / 5 4 3 "
                     "3 3 3"),
            table_is("andi", "handy",
                     "0 1 2 3 4 5 / 1 1 1 2 3 4 / 2 2 2 1 2 3 / 3 3 3 2 1 2 / 4 4 4 3 2 2"),
            is_optimal("ma-them--atician", "multiplicatio--n", 10),
            is_optimal("-ananas", "banana-", 2), is_optimal("ducktales", "ducttape-", 3)};
    }};

constexpr Claim weighted{
    .id = "weighted-edit",
    .lecture = kuhn,
    .statement =
        "The recurrence gives the cheapest sequence of edits for any costs that obey the triangle "
        "inequality.",
    .stated = "c(a, c) ≤ c(a, b) + c(b, c) is enough",
    .check = [] {
        verify::SeededDice dice(1, "claims");
        std::vector<Costs> tables;
        while (tables.size() < 40) {
            const Costs costs = draw_costs(EditSequences::symbols, dice);
            if (!costs.unit()) tables.push_back(costs);
        }
        const Costs detour{
            .replace = 3, .insert = 3, .remove = 3, .exceptions = {{'a', 'b', 1}, {'b', 'c', 1}}};
        return Findings{
            recurrence_is_cheapest(
                "the table equals the cheapest sequence, for 40 drawn cost tables", tables),
            refuted(recurrence_is_cheapest("the same where a → b → c is cheaper than a → c",
                                           {detour}))};
    }};

constexpr Claim best_match{
    .id = "best-match-cost",
    .lecture = kuhn,
    .statement =
        "Trying every interval for the best match is cubic in n; one table is linear in n.",
    .stated = "O(n³m) against O(nm)",
    .check = [] {
        static constexpr Work intervals{"best-match/all-intervals", Count::cells};
        static constexpr Work one_table{"best-match/naive", Count::cells};
        return Findings{grows("cells for all intervals, m = 1", {"n", 24, 768}, 3,
                              [](std::size_t n) { return intervals.on(random_case(4, 1, n)); }),
                        grows("cells for all intervals, n = 32", {"m", 8, 512}, 1,
                              [](std::size_t m) { return intervals.on(random_case(4, m, 32)); }),
                        grows("cells of one table, m = 8", {"n", 24, 24'576}, 1,
                              [](std::size_t n) { return one_table.on(random_case(4, 8, n)); }),
                        grows("cells of one table, n = 1,000", {"m", 8, 512}, 1,
                              [](std::size_t m) { return one_table.on(random_case(4, m, 1000)); })};
    }};

}  // namespace

std::vector<Claim> edit_recurrence() { return {edit_examples, weighted, best_match}; }

}  // namespace stringlab::claims
