#include "harness/analyze/value_iteration.hpp"

#include <algorithm>

namespace stringlab::analysis {
namespace {

/// The least and the greatest of some numbers, as their distances from the first.
class Spread {
public:
    explicit Spread(DoubleDouble first) : first_(first) {}

    void add(DoubleDouble number) {
        const double distance = (number - first_).high;
        below_ = std::min(below_, distance);
        above_ = std::max(above_, distance);
    }

    /// A ball that holds them all, but for the rounding of the subtractions.
    Ball hull() const {
        return {first_ + (below_ + above_) / 2, rounded_up((above_ - below_) / 2)};
    }

private:
    DoubleDouble first_;
    double below_ = 0;
    double above_ = 0;
};

}  // namespace

ValueIteration::Arrivals::Arrivals(const Chain::Layer& layer) {
    // Each target's arrivals form a linked list, the newest first.
    constexpr Id none = std::numeric_limits<Id>::max();
    std::vector<Id> newest(layer.targets, none);
    std::vector<Id> older;
    of_move.reserve(layer.moves.size());
    for (const Chain::Move& move : layer.moves) {
        Id arrival = newest[move.to];
        while (arrival != none && list[arrival].cost != move.cost) arrival = older[arrival];
        if (arrival == none) {
            arrival = static_cast<Id>(list.size());
            list.push_back({move.to, move.cost});
            older.push_back(newest[move.to]);
            newest[move.to] = arrival;
        }
        of_move.push_back(arrival);
    }
}

ValueIteration::ValueIteration(const Chain& chain)
    : chain_(&chain), body_arrivals_(chain.body), values_(1) {
    for (auto layer = chain.tail.rbegin(); layer != chain.tail.rend(); ++layer) {
        step(*layer, Arrivals(*layer));
    }
}

PathsByState ValueIteration::endings() const {
    PathsByState endings;
    endings.reserve(values_.size());
    for (const Value& value : values_) {
        const Ball mean(value.mean, errors_.mean);
        const Ball variance = widened_variance({value.variance, errors_.variance}, errors_.mean);
        endings.push_back({1, mean, variance + mean * mean});
    }
    return endings;
}

double ValueIteration::effort_of_a_step(const Chain::Layer& layer) {
    return static_cast<double>(20 * layer.states() + 4 * layer.moves.size());
}

STRINGLAB_USES_FMA ValueIteration::Errors ValueIteration::step(const Chain::Layer& layer,
                                                               const Arrivals& arrivals) {
    std::swap(values_, previous_);
    of_arrivals_.resize(arrivals.list.size());
    for (std::size_t i = 0; i < of_arrivals_.size(); ++i) {
        const Value& target = previous_[arrivals.list[i].to];
        const DoubleDouble mean = target.mean + arrivals.list[i].cost;
        of_arrivals_[i] = {mean, target.variance + mean * mean};
    }

    values_.resize(layer.states());
    std::size_t most_moves = 0;
    for (std::size_t state = 0; state < values_.size(); ++state) {
        DotProduct mean_sum;
        DotProduct square_sum;
        for (std::size_t i = layer.first[state]; i < layer.first[state + 1]; ++i) {
            const RawMoments& arrival = of_arrivals_[arrivals.of_move[i]];
            mean_sum.add(layer.moves[i].probability, arrival.mean);
            square_sum.add(layer.moves[i].probability, arrival.square);
        }
        const DoubleDouble mean = mean_sum.sum();
        values_[state] = {mean, square_sum.sum() - mean * mean};
        most_moves = std::max(most_moves, layer.from(state).size());
    }

    double largest_mean = 0;
    double largest_variance = 0;
    for (const Value& value : previous_) {
        largest_mean = std::max(largest_mean, value.mean.magnitude());
        largest_variance = std::max(largest_variance, value.variance.magnitude());
    }
    // The constant pays for the operations around the sums, and for `measure_gains` and `recentre`.
    const double relative = DotProduct::epsilon(static_cast<double>(most_moves)) +
                            16 * DoubleDouble::epsilon + chain_->relative_error;
    const double scale = largest_mean + chain_->highest_cost;
    const Errors rounding{relative * scale, relative * (3 * scale * scale + largest_variance)};
    errors_ = {rounded_up(errors_.mean + rounding.mean),
               rounded_up(errors_.variance + rounding.variance)};
    return rounding;
}

void ValueIteration::advance(std::uint64_t count) {
    for (std::uint64_t i = 1; i < count; ++i) step(chain_->body, body_arrivals_);
    recentre();
    measure_gains(step(chain_->body, body_arrivals_));
    taken_ += count;
}

void ValueIteration::measure_gains(const Errors& rounding) {
    Spread means(values_[0].mean - previous_[0].mean);
    Spread variances(values_[0].variance - previous_[0].variance);
    for (std::size_t state = 1; state < values_.size(); ++state) {
        means.add(values_[state].mean - previous_[state].mean);
        variances.add(values_[state].variance - previous_[state].variance);
    }
    converged_ = means.hull().radius <= rounding.mean &&
                 variances.hull().radius <= rounded_up(rounding.variance);
    mean_gain_ = means.hull().widened(rounding.mean);
    variance_gain_ = variances.hull().widened(rounding.variance);
}

void ValueIteration::recentre() {
    const Value centre = values_[0];
    for (Value& value : values_) {
        value = {value.mean - centre.mean, value.variance - centre.variance};
    }
    mean_offset_ += Ball(centre.mean, 0);
    variance_offset_ += Ball(centre.variance, 0);
}

Moments ValueIteration::moments(std::uint64_t steps) const {
    Ball mean;
    for (std::size_t state = 0; state < chain_->start.size(); ++state) {
        mean += chain_->start[state] * Ball(values_[state].mean, 0);
    }
    Ball variance = variance_offset_.widened(errors_.variance);
    for (std::size_t state = 0; state < chain_->start.size(); ++state) {
        const Ball deviation = Ball(values_[state].mean, 0) - mean;
        variance +=
            chain_->start[state] * (Ball(values_[state].variance, 0) + deviation * deviation);
    }
    mean += mean_offset_.widened(errors_.mean);
    if (steps > taken_) {
        const auto further = static_cast<double>(steps - taken_);
        // The gains stand for the last step too, which may have been off at either end.
        mean += (mean_gain_ * further).widened(2 * mean_gain_.radius);
        variance += (variance_gain_ * further).widened(2 * variance_gain_.radius);
    }
    return {mean, widened_variance(variance, mean.radius), mean_gain_};
}

}  // namespace stringlab::analysis
