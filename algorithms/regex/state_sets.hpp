#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "algorithms/core/probe.hpp"
#include "algorithms/regex/automaton.hpp"

namespace stringlab::regex {

/// The states that an automaton can be in after a prefix of the text, if a match may begin
/// anywhere. Call `close` and `read` in turn. The set is kept in the order in which its paths
/// began, so the first path to reach a state is the one that began leftmost.
class StateSets {
public:
    explicit StateSets(const Automaton& automaton)
        : automaton_(&automaton), entered_in_(automaton.size()) {}

    /// The number of symbols before the next one.
    std::uint64_t position() const { return position_; }

    /// Goes on at `position`, as if the last symbol had led to these states and no others.
    void restart(std::uint64_t position, std::span<const StateId> arrived = {}) {
        arrived_.clear();
        for (const StateId state : arrived) arrived_.push_back({state, position - 1});
        position_ = position;
    }

    /// The states that the last symbol led to, before ε-edges; some may be listed twice.
    std::vector<StateId> arrived() const {
        std::vector<StateId> states;
        states.reserve(arrived_.size());
        for (const Path& path : arrived_) states.push_back(path.state);
        return states;
    }

    /// Follows ε-edges, one step each. Returns the leftmost start of a non-empty match that ends
    /// here.
    std::optional<std::uint64_t> close(bool at_end, Probe auto& probe) {
        ++round_;
        waiting_.clear();
        std::optional<std::uint64_t> leftmost;
        for (const Path& path : arrived_) {
            if (enter(path, at_end, probe)) leftmost = path.start;
        }
        enter({Automaton::start, position_}, at_end, probe);
        return leftmost;
    }

    /// Tries the symbol edges, one step each.
    void read(Byte symbol, Probe auto& probe) {
        arrived_.clear();
        for (const Path& path : waiting_) {
            probe.step();
            const Automaton::State& state = (*automaton_)[path.state];
            if (state.symbols[symbol]) arrived_.push_back({state.next, path.start});
        }
        ++position_;
    }

    /// Was the state in the set at the last `close`?
    bool holds(StateId id) const { return entered_in_[id] == round_; }

private:
    using Kind = Automaton::State::Kind;

    struct Path {
        StateId state;
        std::uint64_t start;
    };

    /// Adds what the path reaches by ε-edges and the set lacks. Is the accepting state among it?
    bool enter(Path path, bool at_end, Probe auto& probe) {
        bool accepts = false;
        for (StateId id = path.state;;) {
            if (!holds(id)) {
                entered_in_[id] = round_;
                const Automaton::State& state = (*automaton_)[id];
                if (state.kind == Kind::symbol) {
                    waiting_.push_back({id, path.start});
                } else if (state.kind == Kind::accept) {
                    accepts = true;
                } else if (state.kind == Kind::fork) {
                    pending_.push_back(state.other);
                    pending_.push_back(state.next);
                } else if (state.kind == Kind::text_start ? position_ == 0 : at_end) {
                    pending_.push_back(state.next);
                }
            }
            if (pending_.empty()) return accepts;
            probe.step();
            id = pending_.back();
            pending_.pop_back();
        }
    }

    const Automaton* automaton_;
    std::uint64_t position_ = 0;
    std::uint64_t round_ = 0;
    std::vector<std::uint64_t> entered_in_;  ///< for each state, the last round that held it
    std::vector<Path> arrived_;              ///< over the last symbol
    std::vector<Path> waiting_;              ///< in front of a symbol edge
    std::vector<StateId> pending_;
};

}  // namespace stringlab::regex
