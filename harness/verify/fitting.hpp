#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "harness/verify/range.hpp"

/// Makes trials that lie inside a range, so that the effort is not spent on cases that are skipped
/// or declined.
namespace stringlab::verify {

/// All of a case but its symbols.
struct Shape {
    std::size_t m = 1;
    std::size_t n = 1;
    std::size_t z = 1;
    Parameters parameters;

    static Shape of(const Case& input);

    /// Takes m, n, z or the name of an integer parameter.
    std::size_t get(const Problem& problem, std::string_view size) const;
    void set(const Problem& problem, std::string_view size, std::size_t value);
};

/// How the pattern and the text of a drawn case relate.
enum class Content {
    run,          ///< both repeat one symbol, which gives the most matches
    disjoint,     ///< they share no symbol, which gives the largest distances
    match,        ///< the text holds the pattern; both may be periodic
    near_match,   ///< the text holds the pattern with one symbol changed
    fragments,    ///< the text holds pieces and damaged copies of the pattern
    random_match  ///< both are uniformly random, and the text holds the pattern
};

/// Goes through all contents in turn.
Content content_at(std::size_t index);

/// The same as `draw_alphabet`, with allowed symbols in place of any others.
std::string draw_alphabet(const Range& range, Dice& dice);

/// Parameters such as the problem draws for a pattern of this length.
Parameters draw_parameters(const Problem& problem, std::size_t m, Dice& dice);

/// A trial over these symbols, of the shape in the range that is nearest to the given one. There is
/// none if the range has no such trial, or if it would be huge.
std::optional<Trial> draw_trial(const Problem& problem, const Range& range, Shape shape,
                                std::string_view symbols, Content content, Dice& dice);

/// Brings a trial from outside into the range. Its symbols are renamed and its parameters changed
/// if that is enough. Otherwise a new one is drawn, as like it in size as the range allows.
std::optional<Trial> fitted(const Problem& problem, const Range& range, Trial trial, Dice& dice);

}  // namespace stringlab::verify
