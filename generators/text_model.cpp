#include "generators/text_model.hpp"

#include <algorithm>

namespace stringlab::generators {

bool TextModel::uniform() const {
    return independent() && std::all_of(moves[0].begin(), moves[0].end(), [&](const Move& move) {
               return move.weight == moves[0][0].weight;
           });
}

TextModel independent_model(const std::vector<std::pair<char, double>>& weights) {
    TextModel model{"", {1}, std::vector<std::vector<TextModel::Move>>(1)};
    for (const auto& [symbol, weight] : weights) {
        if (weight == 0) continue;
        model.symbols += symbol;
        model.moves[0].push_back({static_cast<unsigned char>(symbol), 0, weight});
    }
    return model;
}

TextModel uniform_model(std::string_view symbols) {
    std::vector<std::pair<char, double>> weights;
    weights.reserve(symbols.size());
    for (const char symbol : symbols) weights.emplace_back(symbol, 1);
    return independent_model(weights);
}

}  // namespace stringlab::generators
