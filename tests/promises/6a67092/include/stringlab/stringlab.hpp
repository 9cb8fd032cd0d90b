#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

/// stringlab's algorithms, for use in other programs. This header needs C++17.
///
/// Strings are bytes, in no encoding. Positions count from 0 and ends are exclusive. Matches may
/// overlap and come in rising order. Every edit costs 1.
///
/// `algorithm` is one of `algorithm_names()` for the function's problem, such as "exact/kmp" or
/// just "kmp". Without it, a function takes a fast one.
///
/// Bad input, such as an empty or malformed pattern or an unknown algorithm, throws
/// std::invalid_argument. Input beyond an algorithm's range throws std::runtime_error.
/// All functions may be called from several threads at once.
namespace stringlab {

/// Every algorithm of this build, as "problem/name".
std::vector<std::string> algorithm_names();

/// Problem "exact": the start of every occurrence.
std::vector<std::size_t> find_exact(std::string_view pattern, std::string_view text,
                                    std::string_view algorithm = {});

struct PatternMatch {
    std::size_t start;
    std::size_t pattern;  ///< its index in the list
};

/// Problem "multi": every occurrence of every pattern.
std::vector<PatternMatch> find_many(const std::vector<std::string>& patterns, std::string_view text,
                                    std::string_view algorithm = {});

/// Problem "wildcard": the start of every match. `*` and `?` each stand for exactly one symbol.
std::vector<std::size_t> find_wildcard(std::string_view pattern, std::string_view text,
                                       std::string_view algorithm = {});

/// Problem "regex": the end of every non-empty match of a regular expression, or of a motif.
std::vector<std::size_t> find_regex_ends(std::string_view expression, std::string_view text,
                                         std::string_view algorithm = {});
std::vector<std::size_t> find_prosite_ends(std::string_view motif, std::string_view text,
                                           std::string_view algorithm = {});

struct ApproximateMatch {
    std::size_t end;
    std::size_t distance;  ///< the least of any match with this end
};

/// Problem "approximate": every end of a match with at most k edits.
std::vector<ApproximateMatch> find_approximate(std::string_view pattern, std::string_view text,
                                               std::size_t k, std::string_view algorithm = {});

struct BestMatch {
    std::size_t start;
    std::size_t end;
    std::size_t distance;
};

/// Problem "best-match": a non-empty interval of least edit distance. The text may not be empty.
BestMatch find_best(std::string_view pattern, std::string_view text,
                    std::string_view algorithm = {});

struct MismatchWindow {
    std::size_t start;
    std::size_t mismatches;
};

/// Problem "mismatch": every window of the pattern's length that differs from it in at most k
/// places.
std::vector<MismatchWindow> find_with_mismatches(std::string_view pattern, std::string_view text,
                                                 std::size_t k, std::string_view algorithm = {});

/// Problem "edit".
std::size_t edit_distance(std::string_view a, std::string_view b, std::string_view algorithm = {});

struct EditScript {
    std::size_t distance;
    std::string cigar;  ///< runs of `=`, `X`, `I` and `D` that turn a into b, as in "2=1X3I"
};

/// Problem "alignment": any one optimal alignment.
EditScript edit_script(std::string_view a, std::string_view b, std::string_view algorithm = {});

/// Problem "hamming". The strings must be equally long.
std::size_t hamming_distance(std::string_view a, std::string_view b,
                             std::string_view algorithm = {});

/// Problem "qgram", for q ≥ 1.
std::size_t qgram_distance(std::string_view a, std::string_view b, std::size_t q,
                           std::string_view algorithm = {});

/// Problems "lcs" and "lcf": the length of a longest common subsequence, and factor.
std::size_t lcs_length(std::string_view a, std::string_view b, std::string_view algorithm = {});
std::size_t lcf_length(std::string_view a, std::string_view b, std::string_view algorithm = {});

}  // namespace stringlab
