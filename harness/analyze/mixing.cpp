#include "harness/analyze/mixing.hpp"

#include <algorithm>
#include <numeric>

namespace stringlab::analysis {

Mixing::Mixing(const Chain& chain, Id hub)
    : layer_(&chain.body),
      hub_(hub),
      effort_of_a_step_(static_cast<double>(2 * (layer_->moves.size() + layer_->states()))),
      chances_(layer_->states()),
      next_(layer_->states()) {
    chances_[hub] = {.at_hub = 1, .stays_away = 0};
}

/// Each block multiplies d by at most 1 less the common probability. The cut between a and b may
/// spoil one block, so blocks longer than a quarter of the text would gain little.
bool Mixing::prove(std::uint64_t steps, double distance, double budget) {
    constexpr std::uint64_t longest_block = 10'000'000;  // it takes 16 bytes per step
    while (effort() < budget) {
        const std::uint64_t wanted = block() + block() / 8 + 8;
        if (wanted > std::min(steps / 4, longest_block)) break;
        while (block() < wanted) lengthen_block();
        const std::uint64_t blocks = (steps - 1) / block() - 1;
        const double log_distance = static_cast<double>(blocks) * std::log1p(-common_probability());
        if (log_distance < std::log(0.99 * distance)) return true;
    }
    return false;
}

void Mixing::lengthen_block() {
    constexpr double negligible = 1e-100;  // taken as 0, because subnormal numbers are slow
    double least = 1;
    for (std::size_t state = 0; state < next_.size(); ++state) {
        Chances sum{0, 0};
        for (const Chain::Move& move : layer_->from(state)) {
            sum.at_hub += move.probability.high * chances_[move.to].at_hub;
            sum.stays_away += move.probability.high * chances_[move.to].stays_away;
        }
        if (sum.at_hub < negligible) sum.at_hub = 0;
        if (sum.stays_away < negligible) sum.stays_away = 0;
        next_[state] = sum;
        least = std::min(least, sum.at_hub);
    }
    std::swap(chances_, next_);
    least_at_hub_.push_back(least);
    round_is_longer_.push_back(chances_[hub_].stays_away);
    chances_[hub_].stays_away = 0;
}

/// A lower bound, rounding included.
double Mixing::common_probability() const {
    constexpr double roundings_of_a_step = byte_values + 4;
    const double relative_error =
        static_cast<double>(block()) * roundings_of_a_step * std::numeric_limits<double>::epsilon();
    return (1 - relative_error) * std::inner_product(least_at_hub_.rbegin(), least_at_hub_.rend(),
                                                     round_is_longer_.begin(), 0.0);
}

}  // namespace stringlab::analysis
