#include "tools/distance/distance.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "tools/choice.hpp"
#include "tools/distance/numbering.hpp"
#include "tools/distance/wide.hpp"

namespace stringlab::tools {
namespace {

/// Up to this many cells the lectures' traceback chooses among equal alignments, in every build.
constexpr double small_table = 1 << 20;

std::string moves_of(std::string_view cigar) {
    std::string moves;
    for (const char* at = cigar.data(); at != cigar.data() + cigar.size(); ++at) {
        std::size_t run = 0;
        at = std::from_chars(at, cigar.data() + cigar.size(), run).ptr;
        moves.append(run, *at);
    }
    return moves;
}

Compared solve_for(const Comparison& comparison, const std::string& problem) {
    const Catalog& catalog = Catalog::built_in();
    std::vector<std::string> globs = comparison.algorithms;
    const double cells = static_cast<double>(comparison.a.size()) * comparison.b.size();
    if (globs.empty() && problem == "alignment" && cells <= small_table)
        globs = {"alignment/naive"};
    const Choice choice(catalog, globs);
    choice.problem_among({problem});

    const Numbering numbering(comparison);
    std::optional<Case> input = numbering.as_case();
    if (!input && !comparison.algorithms.empty()) {
        throw std::invalid_argument(
            "the strings share more characters than bytes can tell apart; leave out --algorithm");
    }
    if (!input && problem == "lcf") return {wide::longest_common_factor(numbering, choice)};
    if (!input && problem == "alignment") return wide::alignment(numbering);
    if (!input) return {wide::measure(numbering, comparison.measure, comparison.q)};

    input->parameters.q = comparison.q;
    validate(catalog.problem(problem), input->query(), input->text.size());
    const Answer answer = choice.with_fastest(
        problem, [&](const Algorithm& algorithm) { return solve(algorithm, *input); });
    return {answer.numbers.front(), moves_of(answer.cigar)};
}

/// A cheapest alignment in which a replacement saves nothing keeps a longest subsequence.
Compared common_subsequence(Comparison comparison) {
    comparison.costs.replace = 2;
    Compared result;
    for (const char move : solve_for(comparison, "alignment").moves) {
        result.moves += move == 'X' ? "DI" : std::string{move};
        result.value += move == '=' ? 1 : 0;
    }
    return result;
}

}  // namespace

Compared compare(const Comparison& comparison) {
    const Measure measure = comparison.measure;
    const std::string name = measure_names()[static_cast<std::size_t>(measure)];
    const std::u32string& a = comparison.a;
    const std::u32string& b = comparison.b;
    if (measure == Measure::hamming && a.size() != b.size()) {
        throw std::invalid_argument(fmt::format(
            "A has {} symbols and B has {}; hamming needs equal lengths, and edit does not",
            a.size(), b.size()));
    }
    if (!comparison.align) return solve_for(comparison, name);
    if (measure == Measure::edit) return solve_for(comparison, "alignment");
    if (measure == Measure::lcs) return common_subsequence(comparison);
    if (measure != Measure::hamming) {
        throw std::invalid_argument(name +
                                    " has no alignment; use --align with edit, hamming or lcs");
    }
    Compared result = solve_for(comparison, name);
    for (std::size_t i = 0; i < a.size(); ++i) result.moves += a[i] == b[i] ? '=' : 'X';
    return result;
}

}  // namespace stringlab::tools
