#pragma once

#include <string_view>
#include <vector>

#include "generators/text_model.hpp"
#include "harness/analyze/ball.hpp"

namespace stringlab::analysis {

/// A text model with probabilities in place of its weights. A weight is taken as the decimal that
/// the user wrote: 0.7 is 7/10, whose distance from the nearest double would show in a long text.
struct TextLaw {
    struct Move {
        unsigned char symbol = 0;
        std::uint32_t next = 0;
        DoubleDouble probability;
    };

    explicit TextLaw(const generators::TextModel& model);

    /// The probability that a text begins with `prefix`.
    Ball probability(std::string_view prefix) const;

    std::vector<Ball> start;               ///< the probability of each context
    std::vector<std::vector<Move>> moves;  ///< from each context
    /// Bounds the relative error of a move's probability, and of a sum over one context's moves.
    double relative_error = 0;
};

}  // namespace stringlab::analysis
