#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "algorithms/core/answer.hpp"
#include "algorithms/core/case.hpp"
#include "algorithms/core/dice.hpp"
#include "algorithms/core/sizes.hpp"

namespace stringlab {

/// The strings of a case: `pattern` and `text`, `patterns` and `text`, or `a` and `b`.
enum class Form { one_pattern, many_patterns, pair };

/// The members of `Parameters` that a problem reads.
struct Takes {
    bool k = false;
    bool q = false;
    bool syntax = false;
    bool costs = false;
};

struct AnswerShape {
    /// Any number of tuples in any order, one number, or one tuple with named fields.
    enum class Kind { list, number, record };

    Kind kind = Kind::number;
    std::vector<std::string_view> fields;  ///< the numbers of one tuple
    bool cigar = false;
};

/// A problem as one value. The verifier, the runner and the command line know nothing else of it.
/// Its oracle is the catalog's entry `NAME/naive`.
struct Problem {
    std::string_view name;
    std::string_view summary;
    Form form = Form::one_pattern;
    Takes takes;
    AnswerShape answer;
    bool equal_lengths = false;  ///< a and b must be equally long

    /// Throws std::invalid_argument, naming the cause, for input that breaks the problem's own
    /// rules. `validate` below adds the rules that all problems share.
    void (*check_input)(const Query& query, std::size_t n) = nullptr;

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
                         Syntax syntax) = nullptr;

    /// Makes a valid test case from a non-empty pattern and a text that were drawn to break
    /// searchers: adds patterns, notation or parameters. Without it they are the case as they are.
    Case (*draw)(std::string pattern, std::string text, Dice& dice) = nullptr;
};

/// Throws std::invalid_argument unless the input is a case of the problem. Algorithms may
/// assume that it is.
void validate(const Problem& problem, const Query& query, std::size_t n);

/// Sorts a list of tuples, which an algorithm may emit in any order.
void normalise(const Problem& problem, Answer& answer);

/// Why `actual` is wrong, or an empty string if it is right. Both answers are normalised.
std::string judge(const Problem& problem, const Query& query, Bytes text, const Answer& expected,
                  const Answer& actual);

/// The number of tuples in an answer.
std::size_t entries(const Problem& problem, const Answer& answer);

}  // namespace stringlab
