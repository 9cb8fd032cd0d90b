#pragma once

#include <memory>
#include <optional>

#include "algorithms/wildcard/notation.hpp"
#include "tools/search/matcher.hpp"
#include "tools/search/prepared.hpp"

/// The matchers for each problem. Their patterns are in the bytes of an `Alphabet`.
namespace stringlab::tools {

/// `problem` is "multi", or "exact" for one pattern. A symbol takes `width` bytes.
std::unique_ptr<Matcher> literal_matcher(const Workshop& workshop, std::string_view problem,
                                         std::vector<std::string> patterns,
                                         std::vector<Sought> sought, std::size_t width);

/// No position may accept `stray`, which is the byte for that character if the text can hold it.
std::unique_ptr<Matcher> wildcard_matcher(const Workshop& workshop, wildcard::Positions positions,
                                          Sought sought, std::optional<Byte> stray);

std::unique_ptr<Matcher> approximate_matcher(const Workshop& workshop, std::string pattern,
                                             std::size_t k, Sought sought);

/// Gives the first end of least distance in a record so far, if that is at most k.
std::unique_ptr<Matcher> best_matcher(const Workshop& workshop, std::string pattern, std::size_t k,
                                      Sought sought);

/// For errors and classes together, which no problem of the catalog covers.
std::unique_ptr<Matcher> approximate_class_matcher(wildcard::Positions positions, std::size_t k,
                                                   Sought sought);

/// For up to k replacements, and no other errors.
std::unique_ptr<Matcher> mismatch_matcher(const Workshop& workshop, std::string pattern,
                                          std::size_t k, Sought sought);
std::unique_ptr<Matcher> mismatch_matcher(const Workshop& workshop,
                                          const wildcard::Positions& positions, std::size_t k,
                                          Sought sought);

/// If matches can be of any length, it keeps their starts from window to window. A stated
/// algorithm cannot do that, so then its reach is `whole_record`.
std::unique_ptr<Matcher> regex_matcher(const Workshop& workshop, std::string pattern,
                                       Sought sought);

/// In the statistics, for the search that keeps its starts.
inline constexpr const char* streamed_regex = "regex, streamed";

}  // namespace stringlab::tools
