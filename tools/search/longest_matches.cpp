#include "tools/search/longest_matches.hpp"

#include <limits>

namespace stringlab::tools {
namespace {

using StateKind = regex::Automaton::State::Kind;

}  // namespace

LongestMatches::LongestMatches(std::span<const regex::Expression> expressions) {
    for (const regex::Expression& expression : expressions) {
        const regex::Automaton automaton(expression);
        const auto base = static_cast<regex::StateId>(states_.size());
        for (regex::StateId id = 0; id < automaton.size(); ++id) {
            regex::Automaton::State& state = states_.emplace_back(automaton[id]);
            state.next += base;
            state.other = state.kind == StateKind::accept ? starts_.size() : state.other + base;
        }
        starts_.push_back(base + regex::Automaton::start);
    }
    entered_in_.resize(states_.size());
    for (const bool at_start : {true, false}) {
        ++round_;
        waiting_.clear();
        for (const regex::StateId start : starts_) enter({start, 0}, at_start, false);
        for (const Path& path : waiting_) {
            (at_start ? first_at_start_ : first_).push_back(path.state);
            first_symbols_ |= states_[path.state].symbols;
        }
    }
}

void LongestMatches::feed(Bytes chunk) {
    for (const Byte symbol : chunk) {
        if (!arrived_.empty() || first_symbols_[symbol]) {
            close(false);
            read(symbol);
        }
        ++position_;
    }
}

void LongestMatches::feed_last_line_end(Byte symbol) {
    close(true);
    for (const regex::StateId start : starts_) enter({start, position_}, position_ == 0, true);
    read(symbol);
    ++position_;
}

void LongestMatches::skip_to(std::uint64_t position) {
    close(false);
    position_ = position;
}

void LongestMatches::finish() {
    close(true);
    position_ = std::numeric_limits<std::uint64_t>::max();
}

void LongestMatches::restart() {
    arrived_.clear();
    position_ = 0;
}

/// Follows ε-edges into the states that this round lacks. Returns the expression that accepts.
std::optional<std::uint32_t> LongestMatches::enter(Path path, bool at_start, bool at_end) {
    std::optional<std::uint32_t> accepted;
    for (regex::StateId id = path.state;;) {
        if (entered_in_[id] != round_) {
            entered_in_[id] = round_;
            const regex::Automaton::State& state = states_[id];
            if (state.kind == StateKind::symbol) {
                waiting_.push_back({id, path.start});
            } else if (state.kind == StateKind::accept) {
                accepted = state.other;
            } else if (state.kind == StateKind::fork) {
                pending_.insert(pending_.end(), {state.other, state.next});
            } else if (state.kind == StateKind::text_start ? at_start : at_end) {
                pending_.push_back(state.next);
            }
        }
        if (pending_.empty()) return accepted;
        id = pending_.back();
        pending_.pop_back();
    }
}

/// Takes the leftmost match that ends here, and drops the paths that began inside it.
void LongestMatches::close(bool at_end) {
    ++round_;
    waiting_.clear();
    bool found = false;
    for (const Path& path : arrived_) {
        if (found && path.start > matches_.back().start) break;
        const auto accepted = enter(path, false, at_end);
        if (found || !accepted) continue;
        while (!matches_.empty() && matches_.back().start >= path.start) matches_.pop_back();
        matches_.push_back({path.start, position_, *accepted});
        found = true;
    }
    arrived_.clear();
}

void LongestMatches::read(Byte symbol) {
    for (const Path& path : waiting_) {
        const regex::Automaton::State& state = states_[path.state];
        if (state.symbols[symbol]) arrived_.push_back({state.next, path.start});
    }
    for (const regex::StateId id : position_ == 0 ? first_at_start_ : first_) {
        if (states_[id].symbols[symbol]) arrived_.push_back({states_[id].next, position_});
    }
}

}  // namespace stringlab::tools
