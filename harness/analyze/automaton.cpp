#include "harness/analyze/automaton.hpp"

#include <algorithm>

#include "harness/analyze/windows.hpp"

namespace stringlab::analysis {
namespace {

/// A window that the search is in, or may still come to, and what is left of its function.
struct Pending {
    std::int32_t age;  ///< symbols taken since its start; at 0 and below it has no function yet
    Id carried;
    Id node;
};

/// In a state's key, each window is written as its age, its carried state and its node.
constexpr std::size_t key_elements_per_window = 3;

Pending window_at(const Numbering::Key& state, std::size_t offset) {
    return {static_cast<std::int32_t>(state[offset]), state[offset + 1], state[offset + 2]};
}

/// A state is the list of pending windows, the leftmost first: that is the one that the search is
/// in. Two texts that leave the same list cost the same from then on. It is empty after the search.
class Builder {
public:
    Builder(const Subject& subject, Effort& effort)
        : classes_(subject.classes.size()),
          effort_(&effort),
          windows_(subject, effort),
          diagrams_(windows_.diagrams()) {}

    Automaton build(std::uint64_t n) {
        Automaton automaton{.classes = classes_};
        Numbering states;
        states.number({0, Windows::beginning, 0});
        for (Id state = 0; state < states.size(); ++state) {
            add_edges(states[state], Windows::far_from_the_end, states, automaton.body);
        }
        const bool plain = windows_.ends_plainly() && !charged_early_;
        const std::size_t depth = plain ? 0 : windows_.reach() - 1;
        automaton.only_tail = n < depth;
        for (std::size_t left = std::min<std::uint64_t>(n, depth); left > 0; --left) {
            const bool only_start = automaton.only_tail && automaton.tail.empty();
            Automaton::Layer& layer = automaton.tail.emplace_back();
            Numbering next;
            for (Id state = 0; state < states.size(); ++state) {
                add_edges(states[only_start ? 0 : state], left, next, layer);
            }
            states = std::move(next);
        }
        automaton.last.reserve(states.size());
        for (Id state = 0; state < states.size(); ++state) {
            automaton.last.push_back(at_the_end(states[state]));
        }
        return automaton;
    }

private:
    /// `left` symbols are still to come, the one on these edges included.
    void add_edges(const Numbering::Key& state, std::size_t left, Numbering& targets,
                   Automaton::Layer& layer) {
        opened_.clear();
        for (std::size_t i = 0; i < state.size(); i += key_elements_per_window) {
            opened_.push_back(window_at(state, i));
        }
        open_windows(left);
        for (std::size_t x = 0; x < classes_; ++x) {
            const bool as_class_before = take(x);
            if (as_class_before) {
                layer.push_back(layer.back());
                continue;
            }
            pending_ = taken_;
            Automaton::Edge edge;
            charge_decided(edge);
            edge.to = targets.number(key_of_reachable());
            layer.push_back(edge);
        }
        effort_->spend(classes_ * (150 + 30 * opened_.size()), "building the automaton");
        require_few_states(targets.size());
        require_few_edges(edges_ += classes_);
    }

    /// Sets `taken_` to the opened windows after a symbol of class x. Returns whether they are the
    /// same as after class x - 1.
    bool take(std::size_t x) {
        bool as_before = x > 0;
        taken_.resize(opened_.size());
        for (std::size_t i = 0; i < opened_.size(); ++i) {
            const auto [age, carried, node] = opened_[i];
            const Id rest = age < 0 ? node : diagrams_.after(node, age, x);
            if (rest != taken_[i].node) as_before = false;
            taken_[i] = {age + 1, carried, rest};
        }
        return as_before;
    }

    /// Adds the windows that may start at the next symbol.
    void open_windows(std::size_t left) {
        if (opened_.empty() || opened_[0].age < 0) return;
        if (opened_[0].age == 0) opened_[0].node = windows_.function(opened_[0].carried, left);
        starting_.clear();
        for (const Pending& window : opened_) {
            const std::vector<Diagrams::Exit>& exits = diagrams_.exits(window.node);
            const auto age = static_cast<std::uint32_t>(window.age);
            for (auto exit = std::lower_bound(exits.begin(), exits.end(), Diagrams::Exit{age, 0});
                 exit != exits.end() && exit->shift == age; ++exit) {
                starting_.push_back(exit->carried);
            }
        }
        effort_->spend(20 * starting_.size(), "building the automaton");
        std::sort(starting_.begin(), starting_.end());
        starting_.erase(std::unique(starting_.begin(), starting_.end()), starting_.end());
        for (const Id carried : starting_) {
            opened_.push_back({0, carried, windows_.function(carried, left)});
        }
    }

    /// The index in `pending_` of the window with this age and carried state, from `from` on.
    std::size_t place_of(std::int32_t age, Id carried, std::size_t from) const {
        const auto before = [&](const Pending& window) {
            return window.age > age || (window.age == age && window.carried < carried);
        };
        const auto first = pending_.begin();
        return std::partition_point(first + from, pending_.end(), before) - first;
    }

    /// Moves the search on for as long as the outcome of its window is decided.
    void charge_decided(Automaton::Edge& edge) {
        head_ = 0;
        while (head_ < pending_.size() && pending_[head_].age > 0 &&
               diagrams_.is_leaf(pending_[head_].node)) {
            const Pending window = pending_[head_];
            const Outcome outcome = diagrams_.outcome(window.node);
            edge.cost += outcome.cost;
            edge.matched |= outcome.matched;
            if (static_cast<std::size_t>(window.age) < windows_.regular_from(window.carried)) {
                charged_early_ = true;
            }
            const std::int32_t age = window.age - static_cast<std::int32_t>(outcome.shift);
            if (outcome.carried == Outcome::ended) {
                head_ = pending_.size();
            } else if (age > 0) {
                head_ = place_of(age, outcome.carried, head_);
            } else {
                pending_.assign(1, {age, outcome.carried, 0});
                head_ = 0;
            }
        }
    }

    /// The key of the state that has only the windows that the search can still come to.
    const Numbering::Key& key_of_reachable() {
        key_.clear();
        if (head_ == pending_.size()) return key_;
        reachable_.assign(pending_.size(), 0);
        reachable_[head_] = 1;
        std::size_t unmarked = head_ + 1;  // the first later window not yet known to be reachable
        for (std::size_t i = head_; i < pending_.size(); ++i) {
            if (reachable_[i] == 0) continue;
            const Pending& window = pending_[i];
            key_.push_back(static_cast<char32_t>(window.age));
            key_.push_back(window.carried);
            key_.push_back(window.node);
            while (unmarked < pending_.size() && (unmarked <= i || reachable_[unmarked] != 0))
                ++unmarked;
            if (unmarked == pending_.size()) continue;
            for (const Diagrams::Exit& exit : diagrams_.exits(window.node)) {
                const std::int32_t age = window.age - static_cast<std::int32_t>(exit.shift);
                if (age <= 0) break;
                if (age <= pending_[unmarked].age) reachable_[place_of(age, exit.carried, i)] = 1;
            }
        }
        return key_;
    }

    /// Only a window that starts at the very end can still cost something.
    Automaton::Edge at_the_end(const Numbering::Key& state) {
        Automaton::Edge edge;
        if (state.empty()) return edge;
        const Pending window = window_at(state, 0);
        if (window.age != 0) return edge;
        for (Id carried = window.carried; carried != Outcome::ended;) {
            const Outcome outcome = diagrams_.outcome(windows_.function(carried, 0));
            edge.cost += outcome.cost;
            edge.matched |= outcome.matched;
            carried = outcome.shift == 0 ? outcome.carried : Outcome::ended;
        }
        return edge;
    }

    std::size_t classes_;
    Effort* effort_;
    Windows windows_;
    Diagrams& diagrams_;
    std::size_t edges_ = 0;
    bool charged_early_ = false;  ///< some window, before it was known to fit in the text

    // The windows in the three stages of making an edge.
    std::vector<Pending> opened_;   ///< the state's, and those that may start at the next symbol
    std::vector<Pending> taken_;    ///< after that symbol
    std::vector<Pending> pending_;  ///< while the decided ones are charged
    std::size_t head_ = 0;          ///< the search's own window among `pending_`
    std::vector<Id> starting_;
    std::vector<Byte> reachable_;
    Numbering::Key key_;
};

}  // namespace

Automaton derive_automaton(const Subject& subject, std::uint64_t n, Effort& effort) {
    return Builder(subject, effort).build(n);
}

}  // namespace stringlab::analysis
