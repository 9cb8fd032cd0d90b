#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/core/answer.hpp"

namespace stringlab {

/// One number of an answer's tuple.
struct Field {
    enum class Meaning {
        quantity,  ///< none of the others
        start,     ///< the position in the text at which a match starts
        end,       ///< the position in the text after a match's last symbol
        pattern,   ///< the index of the pattern that matches
        errors,    ///< the number, or the cost, of a match's errors
    };

    std::string_view name;
    Meaning meaning = Meaning::quantity;
    /// All right answers agree in it. If they need not, the problem has a `check_answer`.
    bool determined = true;
    /// It may be negative, and `Answer::numbers` then holds its two's complement.
    bool is_signed = false;
};

/// What the numbers of a problem's answers mean.
struct AnswerShape {
    /// Any number of tuples, one number, or one tuple with named fields.
    enum class Kind { list, number, record };

    Kind kind = Kind::number;
    std::vector<Field> fields;  ///< the numbers of one tuple
    bool cigar = false;         ///< a record also has a CIGAR, which is never determined
    /// The order of a list is part of the answer. Otherwise its tuples may come in any order.
    bool ordered = false;
    /// This many tuples at the front of an ordered list must be there, but may hold anything.
    std::size_t unjudged = 0;

    /// The first field that has this meaning, or null.
    const Field* find(Field::Meaning meaning) const;
    std::vector<std::string> names() const;
    /// Is there only one right answer, once it is normalised?
    bool is_determined() const;

    /// The field of `Answer::numbers[index]`.
    const Field& field_at(std::size_t index) const { return fields[index % fields.size()]; }
    /// `numbers[index]` in decimal, with its sign if it has one.
    std::string decimal(const std::vector<std::uint64_t>& numbers, std::size_t index) const;
};

/// What all right answers to a case have in common: the normalised answer without its CIGAR, and
/// with 0 for each number that is not determined or not judged.
Answer determined_part(const AnswerShape& shape, Answer answer);

}  // namespace stringlab
