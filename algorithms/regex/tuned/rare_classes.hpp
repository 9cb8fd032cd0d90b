#pragma once

#include <array>
#include <optional>

#include "algorithms/regex/expression.hpp"

namespace stringlab::regex::tuned {

/// How often each symbol occurs, from a few short runs of a text.
class Sample {
public:
    explicit Sample(Bytes text);

    /// Never 0.
    float share(const SymbolSet& symbols) const;
    /// About how many matches end at a position, if symbols are independent.
    float match_rate(const Expression& expression) const;

private:
    struct Seen {
        Byte symbol;
        float share;
    };
    std::vector<Seen> seen_;
};

/// A filter for the expression: all but its rarest classes accept any symbol. None, if the work of
/// checking what passes would outweigh the classes saved.
std::optional<Expression> rare_classes_of(const Expression& expression, const Sample& sample);

}  // namespace stringlab::regex::tuned
