#pragma once

#include <vector>

#include "harness/analyze/chain.hpp"

namespace stringlab::analysis {

/// Proves that a chain forgets its state, by Doeblin's condition. Paths that last left the hub at
/// the same time have the same law from there on, whatever state they began in. So the laws of the
/// chain, a block of steps after any of its states, all have some probability in common.
class Mixing {
public:
    Mixing(const Chain& chain, Id hub);

    /// Let d(t) be the greatest total variation distance between the chain's laws t steps after any
    /// two states. This tries to prove that d(a) · d(b) ≤ `distance` whenever a + b ≥ steps - 1. It
    /// stops when `effort()` reaches `budget`, and a later call goes on from there.
    bool prove(std::uint64_t steps, double distance, double budget);

    double effort() const { return effort_of_a_step_ * static_cast<double>(block()); }

private:
    /// From one state, over the steps of the block.
    struct Chances {
        double at_hub = 0;      ///< that the last step ends in the hub
        double stays_away = 1;  ///< that the hub is never met
    };

    std::uint64_t block() const { return least_at_hub_.size(); }
    void lengthen_block();
    double common_probability() const;

    const Chain::Layer* layer_;
    Id hub_;
    double effort_of_a_step_;
    std::vector<Chances> chances_;
    std::vector<Chances> next_;
    std::vector<double> least_at_hub_;        ///< over all states, after 1, 2, … steps
    std::vector<double> round_is_longer_{1};  ///< than 0, 1, … steps, from the hub to the hub
};

}  // namespace stringlab::analysis
