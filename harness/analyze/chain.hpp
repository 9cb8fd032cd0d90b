#pragma once

#include <span>
#include <vector>

#include "harness/analyze/automaton.hpp"
#include "harness/analyze/text_law.hpp"

namespace stringlab::analysis {

/// An automaton on a random text: a Markov chain with a cost on each move. Its states are pairs of
/// the automaton's state and the text model's context, and it has the automaton's layers.
struct Chain {
    struct Move {
        Id to;
        std::uint32_t cost;
        DoubleDouble probability;
    };

    struct Layer {
        std::vector<std::size_t> first{0};  ///< where each state's moves begin in `moves`
        std::vector<Move> moves;
        std::size_t targets = 0;  ///< the number of states of the next layer

        std::size_t states() const { return first.size() - 1; }
        std::span<const Move> from(std::size_t state) const {
            return {moves.data() + first[state], moves.data() + first[state + 1]};
        }
    };

    Chain(const Automaton& automaton, const Subject& subject, const TextLaw& law, Effort& effort);

    std::vector<Ball> start;  ///< the probabilities of the body's first states; the rest have 0
    Layer body;
    std::vector<Layer> tail;  ///< the last of them takes no symbol, and leads to one state

    double relative_error = 0;  ///< bounds that of every move's probability
    double highest_cost = 0;    ///< of any move

    /// How often a text of length n takes the body.
    std::uint64_t steps(std::uint64_t n) const { return n + 1 - tail.size(); }

    Ball probability(const Move& move) const {
        return {move.probability, rounded_up(relative_error * move.probability.magnitude())};
    }
};

}  // namespace stringlab::analysis
