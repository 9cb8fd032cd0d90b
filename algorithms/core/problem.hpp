#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "algorithms/core/answer_shape.hpp"
#include "algorithms/core/case.hpp"
#include "algorithms/core/dice.hpp"
#include "algorithms/core/parameter.hpp"
#include "algorithms/core/sizes.hpp"

namespace stringlab {

/// The strings of a case: `pattern` and `text`, `patterns` and `text`, `a` and `b`, or only `text`.
enum class Form { one_pattern, many_patterns, pair, one_string };

/// The changes to all strings of a case that keep its answer, where the patterns are literals and
/// all parameters but integers have their defaults. They let `verify` check inputs that are too
/// large for the oracle.
struct Symmetries {
    bool renaming = false;  ///< of the symbols
    /// Reversal keeps a number or a record, and it keeps how many matches start somewhere.
    bool reversal = false;
};

/// A problem as one value. The verifier, the runner and the command line know nothing else of it.
/// Its oracle is the catalog's entry `NAME/naive`.
struct Problem {
    std::string_view name;
    std::string_view summary;
    Form form = Form::one_pattern;
    std::vector<const Parameter*> parameters;
    AnswerShape answer;

    /// It looks for a pattern in a text. A list that answers it holds matches, and an algorithm may
    /// give their number in its place.
    bool is_search = false;
    /// Errors may be insertions and deletions. Otherwise generators make only replacements.
    bool indels = true;
    bool equal_lengths = false;  ///< a and b must be equally long
    Symmetries symmetries;

    /// Throws std::invalid_argument, naming the cause, for input that breaks the problem's own
    /// rules. `validate` below adds the rules that all problems share.
    void (*check_input)(const Query& query, std::size_t n) = nullptr;
    /// The same for rules on the strings' symbols, such as that a matrix must have them all.
    void (*check_symbols)(const Query& query, Bytes text) = nullptr;

    /// For problems with several right answers: why `actual` is wrong, or nothing if it is right.
    /// It has the right number of fields. Without this function, answers must be equal.
    std::string (*check_answer)(const Query& query, Bytes text, const Answer& expected,
                                const Answer& actual) = nullptr;

    /// About how many elementary steps the oracle needs.
    Formula oracle_work = nullptr;
    /// Verified algorithms, fastest first, that give `expected` where the oracle is too slow.
    /// There should be two, since none may vouch for itself.
    std::vector<std::string_view> stand_ins;

    /// For problems whose patterns have a notation: the pattern that matches `literal`, with any
    /// symbol allowed wherever `any` is set.
    std::string (*spell)(std::string_view literal, const std::vector<bool>& any,
                         const Parameters& values) = nullptr;

    /// Makes a valid test case from a non-empty pattern and a text that were drawn to break
    /// searchers: adds patterns, notation or parameters. Without it the strings stay as they are,
    /// and each parameter is drawn as it describes.
    Case (*draw)(std::string pattern, std::string text, Dice& dice) = nullptr;

    /// What cases and commands call the strings. A problem over one string has no pattern name.
    std::string_view pattern_name() const;
    std::string_view text_name() const { return form == Form::pair ? "b" : "text"; }

    /// The parameter of this name, or null.
    const Parameter* parameter(std::string_view key) const;
    /// The parameter that limits the errors of a match, or null.
    const Parameter* error_limit() const;
    /// Its value, or 0 if there is none.
    std::size_t errors_allowed(const Parameters& values) const;
    /// All combinations of the parameters' small values.
    std::vector<Parameters> small_parameters() const;
};

/// Throws std::invalid_argument unless the input is a case of the problem. Algorithms may
/// assume that it is.
void validate(const Problem& problem, const Query& query, Bytes text);
void validate(const Problem& problem, const Case& input);
/// For a text of which only the length is known yet: all of that but `check_symbols`.
void validate(const Problem& problem, const Query& query, std::size_t n);

/// Sorts a list of tuples, unless its order is part of the answer.
void normalise(const Problem& problem, Answer& answer);

/// Why `actual` is wrong, or an empty string if it is right. Both answers are normalised.
std::string judge(const Problem& problem, const Query& query, Bytes text, const Answer& expected,
                  const Answer& actual);

/// The number of tuples in an answer.
std::size_t entries(const Problem& problem, const Answer& answer);

}  // namespace stringlab
