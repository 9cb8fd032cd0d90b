#include "harness/analyze/chain.hpp"

#include <algorithm>
#include <limits>

namespace stringlab::analysis {
namespace {

/// Numbers the pairs of state and context that occur.
class Pairs {
public:
    Pairs(std::size_t states, std::size_t contexts) : contexts_(contexts) {
        if (states * contexts > most_edges) {
            throw Unsupported("the automaton's states times the text model's contexts are over " +
                              std::to_string(most_edges));
        }
        ids_.assign(states * contexts, unseen);
    }

    Id number(Id state, Id context) {
        Id& id = ids_[state * contexts_ + context];
        if (id == unseen) {
            id = static_cast<Id>(list.size());
            list.emplace_back(state, context);
        }
        return id;
    }

    std::vector<std::pair<Id, Id>> list;

private:
    static constexpr Id unseen = std::numeric_limits<Id>::max();

    std::size_t contexts_;
    std::vector<Id> ids_;
};

/// The law's moves with classes in place of symbols. Those of independent symbols are joined.
std::vector<std::vector<TextLaw::Move>> moves_by_class(const TextLaw& law, const Subject& subject) {
    if (law.moves.size() == 1) {
        std::vector<TextLaw::Move> moves(subject.classes.size());
        for (const TextLaw::Move& move : law.moves[0]) {
            const Byte x = subject.class_of[move.symbol];
            moves[x] = {x, 0, moves[x].probability + move.probability};
        }
        return {moves};
    }
    auto all = law.moves;
    for (auto& moves : all) {
        for (TextLaw::Move& move : moves) move.symbol = subject.class_of[move.symbol];
    }
    return all;
}

/// Adds a move to the layer's newest state. If one of the last few has the same target and cost,
/// the two become one: most symbols are mismatches, and have the same effect.
void add_move(Chain::Layer& layer, const Chain::Move& move) {
    constexpr std::size_t most_compared = 8;
    const std::size_t own_moves = layer.moves.size() - layer.first.back();
    for (Chain::Move& other : std::span(layer.moves).last(std::min(own_moves, most_compared))) {
        if (other.to != move.to || other.cost != move.cost) continue;
        other.probability += move.probability;
        return;
    }
    layer.moves.push_back(move);
}

}  // namespace

Chain::Chain(const Automaton& automaton, const Subject& subject, const TextLaw& law, Effort& effort)
    : start(law.start), relative_error(law.relative_error) {
    const auto by_class = moves_by_class(law, subject);
    const std::size_t contexts = by_class.size();
    std::size_t edges = 0;
    // For the body, `from` and `to` are one object, which grows while the loop runs.
    const auto product = [&](const Automaton::Layer& edges_of, const Pairs& from, Pairs& to) {
        Layer layer;
        const std::size_t edges_before = edges;
        for (std::size_t i = 0; i < from.list.size(); ++i) {
            const auto [state, context] = from.list[i];
            for (const TextLaw::Move& move : by_class[context]) {
                const Automaton::Edge& edge = edges_of[state * automaton.classes + move.symbol];
                add_move(layer, {to.number(edge.to, move.next), edge.cost, move.probability});
                highest_cost = std::max<double>(highest_cost, edge.cost);
            }
            layer.first.push_back(layer.moves.size());
            edges += by_class[context].size();
            require_few_edges(edges);
        }
        layer.targets = to.list.size();
        effort.spend(10 * (edges - edges_before), "joining the automaton and the text model");
        return layer;
    };

    Pairs pairs(automaton.states(), contexts);
    for (Id context = 0; context < contexts; ++context) pairs.number(0, context);
    body = product(automaton.body, pairs, pairs);
    for (std::size_t i = 0; i < automaton.tail.size(); ++i) {
        const std::size_t next_states = i + 1 < automaton.tail.size()
                                            ? automaton.tail[i + 1].size() / automaton.classes
                                            : automaton.last.size();
        Pairs next(next_states, contexts);
        tail.push_back(product(automaton.tail[i], pairs, next));
        pairs = std::move(next);
    }
    Layer& last = tail.emplace_back(Layer{.targets = 1});
    for (const auto& pair : pairs.list) {
        const std::uint32_t cost = automaton.last[pair.first].cost;
        last.moves.push_back({0, cost, 1});
        last.first.push_back(last.moves.size());
        highest_cost = std::max<double>(highest_cost, cost);
    }
}

}  // namespace stringlab::analysis
