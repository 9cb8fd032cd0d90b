#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stringlab::generators {

/// The law of a random source: a Markov chain over contexts that gives a symbol with each move.
/// It keeps weights, each as likely as its share of its list, since probabilities would be rounded.
struct TextModel {
    static constexpr std::size_t most_contexts = 100'000;

    struct Move {
        unsigned char symbol = 0;
        std::uint32_t next = 0;
        double weight = 0;
    };

    std::string symbols;                   ///< all that it can give
    std::vector<double> start;             ///< the weight of each context
    std::vector<std::vector<Move>> moves;  ///< from each context

    bool independent() const { return moves.size() == 1; }
    bool uniform() const;
};

/// Independent symbols, each as likely as its share of the weights.
TextModel independent_model(const std::vector<std::pair<char, double>>& weights);
TextModel uniform_model(std::string_view symbols);

}  // namespace stringlab::generators
