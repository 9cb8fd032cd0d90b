#include <array>
#include <numeric>
#include <unordered_map>

#include "generators/corpora.hpp"
#include "generators/patterns.hpp"
#include "generators/source.hpp"
#include "generators/words.hpp"

namespace stringlab::generators {
namespace {

/// The chain is a walk through the training text: jump to a random place with the same context,
/// then take the symbol that follows there. That needs O(n) memory whatever the order.
class Markov final : public Source {
public:
    Markov(SourcePointer training, std::size_t order)
        : training_(std::move(training)), order_(order) {
        const std::string& text = training_->whole()->symbols;
        const std::string circle = periodic(text, text.size() + order);
        std::unordered_map<std::string_view, std::size_t> numbers;
        context_at_.reserve(text.size());
        for (std::size_t at = 0; at < text.size(); ++at) {
            const auto context = std::string_view(circle).substr(at, order);
            context_at_.push_back(numbers.try_emplace(context, numbers.size()).first->second);
        }
        first_place_.assign(numbers.size() + 1, 0);
        for (const std::size_t context : context_at_) ++first_place_[context + 1];
        std::partial_sum(first_place_.begin(), first_place_.end(), first_place_.begin());
        std::vector<std::size_t> next = first_place_;
        places_.resize(text.size());
        for (std::size_t at = 0; at < text.size(); ++at) places_[next[context_at_[at]]++] = at;
    }

    std::string sample(std::size_t n, Random& random) const override {
        const std::string& training = training_->whole()->symbols;
        std::string text(n, '\0');
        std::size_t at = random.below(training.size());
        for (char& symbol : text) {
            const std::size_t first = first_place_[context_at_[at]];
            at = places_[first + random.below(first_place_[context_at_[at] + 1] - first)];
            symbol = training[(at + order_) % training.size()];
            at = (at + 1) % training.size();
        }
        return text;
    }

    std::optional<TextModel> model() const override {
        const std::string& training = training_->whole()->symbols;
        const std::size_t contexts = first_place_.size() - 1;
        if (contexts > TextModel::most_contexts) {
            throw Unavailable("the Markov model has over " +
                              std::to_string(TextModel::most_contexts) + " contexts");
        }
        TextModel model{symbols_of(training)};
        for (std::size_t context = 0; context < contexts; ++context) {
            std::array<TextModel::Move, 256> seen{};
            for (std::size_t i = first_place_[context]; i < first_place_[context + 1]; ++i) {
                const std::size_t at = places_[i];
                const auto symbol =
                    static_cast<unsigned char>(training[(at + order_) % training.size()]);
                if (seen[symbol].weight++ > 0) continue;
                seen[symbol].symbol = symbol;
                seen[symbol].next = context_at_[(at + 1) % training.size()];
            }
            model.start.push_back(
                static_cast<double>(first_place_[context + 1] - first_place_[context]));
            std::vector<TextModel::Move>& moves = model.moves.emplace_back();
            for (const TextModel::Move& move : seen) {
                if (move.weight > 0) moves.push_back(move);
            }
        }
        return model;
    }

    std::string encode(std::string_view pattern) const override {
        return training_->encode(pattern);
    }

private:
    SourcePointer training_;
    std::size_t order_;
    std::vector<std::size_t> context_at_;   ///< the number of the context that starts here
    std::vector<std::size_t> places_;       ///< all places, grouped by their context
    std::vector<std::size_t> first_place_;  ///< where each context's group starts
};

}  // namespace

SourcePointer markov_source(SourcePointer training, std::size_t order) {
    return std::make_shared<Markov>(std::move(training), order);
}

}  // namespace stringlab::generators
