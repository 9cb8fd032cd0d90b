#include <stringlab/stringlab.hpp>

#include "algorithms/catalog.hpp"
#include "algorithms/core/suggest.hpp"

namespace stringlab {
namespace {

/// A problem, and the algorithm for it where the tuned one is missing or declines the input.
struct Job {
    std::string_view problem;
    std::string_view otherwise;
};

std::string full_name(const Job& job, std::string_view name) {
    const std::string folder = std::string(job.problem) + "/";
    if (name.starts_with(folder)) return std::string(name);
    if (name.find('/') == std::string_view::npos) return folder + std::string(name);
    throw std::invalid_argument(in_quotes(name) +
                                " is for another problem; name one that starts with " + folder);
}

Answer answer_to(const Job& job, const Query& query, std::string_view text, std::string_view name) {
    const Catalog& catalog = Catalog::built_in();
    validate(catalog.problem(job.problem), query, as_bytes(text));
    if (name.empty()) {
        try {
            const Algorithm* tuned = catalog.find(full_name(job, "tuned"));
            if (tuned != nullptr) return solve(*tuned, query, as_bytes(text));
        } catch (const Unsupported&) {
            // The plainer algorithm may take it, and else says why not.
        }
        name = job.otherwise;
    }
    return solve(catalog.algorithm(full_name(job, name)), query, as_bytes(text));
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
    return positions(answer_to({"exact", "two-way"}, about(pattern), text, algorithm));
}

std::vector<PatternMatch> find_many(const std::vector<std::string>& patterns, std::string_view text,
                                    std::string_view algorithm) {
    return pairs<PatternMatch>(
        answer_to({"multi", "aho-corasick"}, query_of(patterns, {}), text, algorithm));
}

std::vector<std::size_t> find_wildcard(std::string_view pattern, std::string_view text,
                                       std::string_view algorithm) {
    return positions(answer_to({"wildcard", "shift-and"}, about(pattern), text, algorithm));
}

std::vector<std::size_t> find_regex_ends(std::string_view expression, std::string_view text,
                                         std::string_view algorithm) {
    return positions(answer_to({"regex", "nfa"}, about(expression), text, algorithm));
}

std::vector<std::size_t> find_prosite_ends(std::string_view motif, std::string_view text,
                                           std::string_view algorithm) {
    const Query query = about(motif, {.syntax = Syntax::prosite});
    return positions(answer_to({"regex", "nfa"}, query, text, algorithm));
}

std::vector<ApproximateMatch> find_approximate(std::string_view pattern, std::string_view text,
                                               std::size_t k, std::string_view algorithm) {
    const Query query = about(pattern, {.k = k});
    return pairs<ApproximateMatch>(answer_to({"approximate", "myers"}, query, text, algorithm));
}

BestMatch find_best(std::string_view pattern, std::string_view text, std::string_view algorithm) {
    const Answer best = answer_to({"best-match", "myers"}, about(pattern), text, algorithm);
    return {.start = number(best, 0), .end = number(best, 1), .distance = number(best, 2)};
}

std::vector<MismatchWindow> find_with_mismatches(std::string_view pattern, std::string_view text,
                                                 std::size_t k, std::string_view algorithm) {
    const Query query = about(pattern, {.k = k});
    return pairs<MismatchWindow>(answer_to({"mismatch", "shift-add"}, query, text, algorithm));
}

std::size_t edit_distance(std::string_view a, std::string_view b, std::string_view algorithm) {
    return number(answer_to({"edit", "myers"}, about(a), b, algorithm));
}

EditScript edit_script(std::string_view a, std::string_view b, std::string_view algorithm) {
    Answer best = answer_to({"alignment", "hirschberg"}, about(a), b, algorithm);
    return {.distance = number(best), .cigar = std::move(best.cigar)};
}

std::size_t hamming_distance(std::string_view a, std::string_view b, std::string_view algorithm) {
    return number(answer_to({"hamming", "word-parallel"}, about(a), b, algorithm));
}

std::size_t qgram_distance(std::string_view a, std::string_view b, std::size_t q,
                           std::string_view algorithm) {
    return number(answer_to({"qgram", "rolling"}, about(a, {.q = q}), b, algorithm));
}

std::size_t lcs_length(std::string_view a, std::string_view b, std::string_view algorithm) {
    return number(answer_to({"lcs", "bit-parallel"}, about(a), b, algorithm));
}

std::size_t lcf_length(std::string_view a, std::string_view b, std::string_view algorithm) {
    return number(answer_to({"lcf", "suffix-array"}, about(a), b, algorithm));
}

}  // namespace stringlab
