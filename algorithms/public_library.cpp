#include <map>
#include <stringlab/stringlab.hpp>

#include "algorithms/catalog.hpp"
#include "algorithms/core/suggest.hpp"
#include "algorithms/preference.hpp"

namespace stringlab {
namespace {

std::string full_name(std::string_view problem, std::string_view name) {
    const std::string folder = std::string(problem) + "/";
    if (name.starts_with(folder)) return std::string(name);
    if (name.find('/') == std::string_view::npos) return folder + std::string(name);
    throw std::invalid_argument(in_quotes(name) +
                                " is for another problem; name one that starts with " + folder);
}

/// Looked up once, since a call may be for a few symbols only.
const std::vector<const Algorithm*>& preferred_for(const Problem& problem) {
    static const auto by_problem = [] {
        std::map<const Problem*, std::vector<const Algorithm*>> all;
        for (const Problem* each : Catalog::built_in().problems()) {
            all[each] = preferred_algorithms(Catalog::built_in(), *each);
        }
        return all;
    }();
    return by_problem.at(&problem);
}

Answer answer_to(std::string_view problem_name, const Query& query, std::string_view text,
                 std::string_view name) {
    const Catalog& catalog = Catalog::built_in();
    const Problem& problem = catalog.problem(problem_name);
    validate(problem, query, as_bytes(text));
    if (!name.empty()) {
        return solve(catalog.algorithm(full_name(problem_name, name)), query, as_bytes(text));
    }
    const std::vector<const Algorithm*>& preferred = preferred_for(problem);
    for (const Algorithm* algorithm : std::span(preferred).first(preferred.size() - 1)) {
        try {
            return solve(*algorithm, query, as_bytes(text));
        } catch (const Unsupported&) {
            // A later one may take it, and the last one says why not.
        }
    }
    return solve(*preferred.back(), query, as_bytes(text));
}

Query about(std::string_view pattern, const Parameters& parameters = {}) {
    return {parameters, {as_bytes(pattern)}};
}

std::vector<std::size_t> positions(const Answer& answer) {
    return {answer.numbers.begin(), answer.numbers.end()};
}

template <class Pair>
std::vector<Pair> pairs(const Answer& answer) {
    std::vector<Pair> all(answer.numbers.size() / 2);
    for (std::size_t i = 0; i < all.size(); ++i) {
        all[i] = {static_cast<std::size_t>(answer.numbers[2 * i]),
                  static_cast<std::size_t>(answer.numbers[2 * i + 1])};
    }
    return all;
}

std::size_t number(const Answer& answer, std::size_t field = 0) { return answer.numbers[field]; }

}  // namespace

std::vector<std::string> algorithm_names() {
    std::vector<std::string> names;
    for (const Algorithm& algorithm : Catalog::built_in().algorithms()) {
        names.push_back(algorithm.name());
    }
    return names;
}

std::vector<std::size_t> find_exact(std::string_view pattern, std::string_view text,
                                    std::string_view algorithm) {
    return positions(answer_to("exact", about(pattern), text, algorithm));
}

std::vector<PatternMatch> find_many(const std::vector<std::string>& patterns, std::string_view text,
                                    std::string_view algorithm) {
    return pairs<PatternMatch>(answer_to("multi", query_of(patterns, {}), text, algorithm));
}

std::vector<std::size_t> find_wildcard(std::string_view pattern, std::string_view text,
                                       std::string_view algorithm) {
    return positions(answer_to("wildcard", about(pattern), text, algorithm));
}

std::vector<std::size_t> find_regex_ends(std::string_view expression, std::string_view text,
                                         std::string_view algorithm) {
    return positions(answer_to("regex", about(expression), text, algorithm));
}

std::vector<std::size_t> find_prosite_ends(std::string_view motif, std::string_view text,
                                           std::string_view algorithm) {
    const Query query = about(motif, {.syntax = Syntax::prosite});
    return positions(answer_to("regex", query, text, algorithm));
}

std::vector<ApproximateMatch> find_approximate(std::string_view pattern, std::string_view text,
                                               std::size_t k, std::string_view algorithm) {
    const Query query = about(pattern, {.k = k});
    return pairs<ApproximateMatch>(answer_to("approximate", query, text, algorithm));
}

BestMatch find_best(std::string_view pattern, std::string_view text, std::string_view algorithm) {
    const Answer best = answer_to("best-match", about(pattern), text, algorithm);
    return {.start = number(best, 0), .end = number(best, 1), .distance = number(best, 2)};
}

std::vector<MismatchWindow> find_with_mismatches(std::string_view pattern, std::string_view text,
                                                 std::size_t k, std::string_view algorithm) {
    const Query query = about(pattern, {.k = k});
    return pairs<MismatchWindow>(answer_to("mismatch", query, text, algorithm));
}

std::size_t edit_distance(std::string_view a, std::string_view b, std::string_view algorithm) {
    return number(answer_to("edit", about(a), b, algorithm));
}

EditScript edit_script(std::string_view a, std::string_view b, std::string_view algorithm) {
    Answer best = answer_to("alignment", about(a), b, algorithm);
    return {.distance = number(best), .cigar = std::move(best.cigar)};
}

std::size_t hamming_distance(std::string_view a, std::string_view b, std::string_view algorithm) {
    return number(answer_to("hamming", about(a), b, algorithm));
}

std::size_t qgram_distance(std::string_view a, std::string_view b, std::size_t q,
                           std::string_view algorithm) {
    return number(answer_to("qgram", about(a, {.q = q}), b, algorithm));
}

std::size_t lcs_length(std::string_view a, std::string_view b, std::string_view algorithm) {
    return number(answer_to("lcs", about(a), b, algorithm));
}

std::size_t lcf_length(std::string_view a, std::string_view b, std::string_view algorithm) {
    return number(answer_to("lcf", about(a), b, algorithm));
}

}  // namespace stringlab
