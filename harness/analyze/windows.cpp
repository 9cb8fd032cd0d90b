#include "harness/analyze/windows.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace stringlab::analysis {
namespace {

[[noreturn]] void refuse_long_reach(std::size_t horizon) {
    throw Unsupported(fmt::format("its work on a window depends on over {} symbols", horizon));
}

}  // namespace

Windows::Windows(const Subject& subject, Effort& effort)
    : classes_(subject.classes.size()),
      horizon_(2 * subject.m + 8),
      symbolic_text_(subject, effort),
      diagrams_(classes_, effort) {
    numbers_.number({});
    states_.emplace_back();
    // Exploring a state adds the states that it carries into the next window.
    for (Id carried = 0; carried < states_.size(); ++carried) {
        states_[carried].regular = explore(visit(carried, far_from_the_end), {});
    }
    const auto regular_states = static_cast<Id>(states_.size());
    for (Id carried = 1; carried < regular_states; ++carried) {
        std::size_t& left = states_[carried].entered_from;
        while (!enters(visit(carried, left))) {
            if (++left > horizon_) refuse_long_reach(horizon_);
        }
    }
    for (Id carried = 0; carried < regular_states; ++carried) find_regular_from(carried);
}

Id Windows::function(Id carried, std::size_t left) {
    const State& state = states_[carried];
    if (left >= state.regular_from) return state.regular;
    if (left < state.entered_from) return diagrams_.leaf({});
    const auto [place, added] = near_the_end_.try_emplace({carried, left});
    if (added) place->second = explore(visit(carried, left), {});
    return place->second;
}

/// Finds the fewest symbols left with which the function is the regular one, except that the search
/// ends wherever the next window would not fit.
void Windows::find_regular_from(Id carried) {
    State& state = states_[carried];
    std::size_t left = std::max(state.entered_from, state.span);
    const auto cut_off = [&](Outcome outcome) {
        const bool next_fits = left >= outcome.shift + states_[outcome.carried].entered_from;
        return next_fits ? outcome : Outcome{outcome.cost, outcome.matched};
    };
    while (function(carried, left) != diagrams_.with_outcomes(state.regular, cut_off)) {
        if (++left > horizon_) refuse_long_reach(horizon_);
    }
    if (left != state.entered_from) ends_plainly_ = false;
    state.regular_from = left;
    reach_ = std::max(reach_, left);
}

Windows::Visit Windows::visit(Id carried, std::size_t left) const {
    Visit visit{carried, left, states_[carried].start + std::min(left, horizon_), {}};
    for (Id id = carried; id != beginning; id = states_[id].parent) {
        visit.before.push_back(&states_[id].choices);
    }
    std::reverse(visit.before.begin(), visit.before.end());
    return visit;
}

const WindowRun& Windows::run(const Visit& visit, const Choices& choices) {
    return symbolic_text_.run(visit.before, states_[visit.carried].start, visit.n, choices);
}

bool Windows::enters(const Visit& visit) {
    const WindowRun& seen = run(visit, {});
    return seen.reached && key_of(seen.carried_in, far_from_the_end) == numbers_[visit.carried];
}

/// The function of the symbols that are read after those of `choices`.
Id Windows::explore(const Visit& visit, const Choices& choices) {
    const WindowRun& seen = run(visit, choices);
    Id node = diagrams_.leaf(outcome_of(visit, seen));
    if (seen.positions.size() <= choices.size()) return node;

    // That run went on with class 0 at each further read. Try the others, last read first.
    const std::vector<std::uint32_t> positions = seen.positions;
    std::size_t& span = states_[visit.carried].span;
    span = std::max<std::size_t>(span, *std::max_element(positions.begin(), positions.end()) + 1);
    Choices other = seen.choices;
    Numbering::Key cases(classes_, 0);
    for (std::size_t reads = positions.size(); reads > choices.size(); --reads) {
        other.resize(reads);
        cases[0] = node;
        for (std::size_t x = 1; x < classes_; ++x) {
            other.back() = static_cast<char>(x);
            cases[x] = explore(visit, other);
        }
        node = diagrams_.select(positions[reads - 1], cases);
    }
    return node;
}

Outcome Windows::outcome_of(const Visit& visit, const WindowRun& run) {
    const bool regular = visit.left == far_from_the_end;
    if (!run.reached) throw Unsupported("it takes another path when it is run again");
    if (regular && !run.has_next) refuse_long_reach(horizon_);
    Outcome outcome{static_cast<std::uint32_t>(run.cost), run.matched};
    if (!run.has_next || run.shift > visit.left) return outcome;

    outcome.shift = static_cast<std::uint32_t>(run.shift);
    const std::size_t left = regular ? far_from_the_end : visit.left - run.shift;
    const std::optional<Id> known = numbers_.find(key_of(run.carried_out, far_from_the_end));
    if (known && left >= states_[*known].entered_from) {
        outcome.carried = *known;
        return outcome;
    }
    // A state that is met only near the end is kept apart for each distance from it.
    outcome.carried = numbers_.number(key_of(run.carried_out, left));
    if (outcome.carried == states_.size()) {
        states_.push_back({visit.carried, run.choices, states_[visit.carried].start + run.shift});
        require_few_states(states_.size());
    }
    return outcome;
}

/// A key has 32-bit elements: `left`, and then the low and the high half of each word.
const Numbering::Key& Windows::key_of(const std::vector<std::uint64_t>& words, std::size_t left) {
    key_.resize(1 + 2 * words.size());
    key_[0] = static_cast<char32_t>(left);
    for (std::size_t i = 0; i < words.size(); ++i) {
        key_[1 + 2 * i] = static_cast<char32_t>(words[i]);
        key_[2 + 2 * i] = static_cast<char32_t>(words[i] >> 32);
    }
    return key_;
}

}  // namespace stringlab::analysis
