#include "harness/analyze/diagrams.hpp"

#include <algorithm>

namespace stringlab::analysis {
namespace {

bool all_equal(const Numbering::Key& nodes) {
    return nodes.find_first_not_of(nodes[0]) == Numbering::Key::npos;
}

}  // namespace

Id Diagrams::add(const Numbering::Key& key) {
    const Id node = nodes_.number(key);
    if (node == positions_.size()) {
        positions_.push_back(key[0]);
        exits_.emplace_back();
        constexpr std::size_t nodes_allowed_per_state = 4;
        require_few_states(positions_.size() / nodes_allowed_per_state);
    }
    return node;
}

Id Diagrams::leaf(const Outcome& outcome) {
    key_ = {no_position, outcome.cost, outcome.matched, outcome.shift, outcome.carried};
    return add(key_);
}

Outcome Diagrams::outcome(Id leaf) const {
    const Numbering::Key& key = nodes_[leaf];
    return {key[1], key[2] != 0, key[3], key[4]};
}

Id Diagrams::test(std::uint32_t position, const Numbering::Key& cases) {
    if (all_equal(cases)) return cases[0];
    key_.assign(1, position);
    return add(key_.append(cases));
}

Id Diagrams::select(std::uint32_t position, const Numbering::Key& cases) {
    if (all_equal(cases)) return cases[0];
    effort_->spend(100 + 10 * classes_, "ordering the decisions");
    std::uint32_t first = no_position;
    for (const Id node : cases) first = std::min(first, positions_[node]);
    if (position < first) return test(position, cases);

    // A case tests the earlier position `first`, so that test moves to the top (Shannon expansion).
    Numbering::Key asked = cases + static_cast<char32_t>(position);
    if (const auto known = selected_.find(asked); known != selected_.end()) return known->second;
    Numbering::Key children(classes_, 0);
    Numbering::Key rest = cases;
    for (std::size_t x = 0; x < classes_; ++x) {
        bool as_before = x > 0;  // most classes are mismatches, and give the same child
        for (std::size_t y = 0; y < classes_; ++y) {
            const Id child = after(cases[y], first, x);
            if (child != rest[y]) as_before = false;
            rest[y] = child;
        }
        children[x] = as_before ? children[x - 1] : select(position, rest);
    }
    const Id node = test(first, children);
    selected_.emplace(std::move(asked), node);
    require_few_edges(selected_.size() * classes_);
    return node;
}

Id Diagrams::with_outcomes(Id node, const std::function<Outcome(Outcome)>& change) {
    std::unordered_map<Id, Id> changed;
    const auto visit = [&](Id old, const auto& recurse) -> Id {
        if (const auto known = changed.find(old); known != changed.end()) return known->second;
        effort_->spend(100 + 10 * classes_, "following the end of the text");
        if (is_leaf(old)) return changed[old] = leaf(change(outcome(old)));
        Numbering::Key children = nodes_[old].substr(1);
        for (char32_t& child : children) child = recurse(child, recurse);
        return changed[old] = test(positions_[old], children);
    };
    return visit(node, visit);
}

const std::vector<Diagrams::Exit>& Diagrams::exits(Id node) {
    Exits& own = exits_[node];
    if (own.known) return own.list;
    own.known = true;
    if (is_leaf(node)) {
        const Outcome only = outcome(node);
        if (only.carried != Outcome::ended) own.list.push_back({only.shift, only.carried});
        return own.list;
    }
    std::vector<Exit> all;
    for (std::size_t x = 0; x < classes_; ++x) {
        if (x > 0 && nodes_[node][1 + x] == nodes_[node][x]) continue;
        const std::vector<Exit>& more = exits(nodes_[node][1 + x]);
        all.insert(all.end(), more.begin(), more.end());
    }
    effort_->spend(20 * all.size(), "ordering the decisions");
    std::sort(all.begin(), all.end());
    own.list.assign(all.begin(), std::unique(all.begin(), all.end()));
    return own.list;
}

}  // namespace stringlab::analysis
