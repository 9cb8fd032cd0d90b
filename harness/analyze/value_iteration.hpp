#pragma once

#include <vector>

#include "harness/analyze/paths.hpp"

namespace stringlab::analysis {

/// Computes, for each state, the mean and the variance of the cost from there to the end of the
/// text. It starts at the end, and each step puts one more symbol in front.
///
/// In most chains a step soon adds nearly the same amounts in every state. The least and the
/// greatest of these gains bound all later ones (Odoni 1969), so longer texts need no more steps.
///
/// An error in a state's mean acts as a change in the cost of its moves. So the sum of the steps'
/// worst errors bounds the error of the text's mean, and also that of its standard deviation.
class ValueIteration {
public:
    /// Takes the chain's tail.
    explicit ValueIteration(const Chain& chain);

    /// For each of the body's states, the paths from it through the tail. Call it before `advance`.
    PathsByState endings() const;

    /// Takes the body `count` more times, and at least once.
    void advance(std::uint64_t count);
    std::uint64_t taken() const { return taken_; }

    /// For a text that takes the body `steps` ≥ `taken()` times.
    Moments moments(std::uint64_t steps) const;
    /// Bounds the limit of mean / n.
    const Ball& rate() const { return mean_gain_; }
    /// The gains differ by rounding only, so more steps would not tighten the bounds.
    bool converged() const { return converged_; }

    static double effort_of_a_step(const Chain::Layer& layer);

private:
    struct Value {
        DoubleDouble mean;
        DoubleDouble variance;
    };

    /// Bounds that hold for every state.
    struct Errors {
        double mean = 0;
        double variance = 0;
    };

    /// The different pairs of target and cost among a layer's moves, which are often far fewer.
    struct Arrivals {
        struct Arrival {
            Id to;
            std::uint32_t cost;
        };

        explicit Arrivals(const Chain::Layer& layer);

        std::vector<Arrival> list;
        std::vector<Id> of_move;  ///< an index into `list`
    };

    /// The mean cost from a move to the end of the text, and the mean of its square.
    struct RawMoments {
        DoubleDouble mean;
        DoubleDouble square;
    };

    Errors step(const Chain::Layer& layer, const Arrivals& arrivals);
    void measure_gains(const Errors& rounding);
    void recentre();

    const Chain* chain_;
    Arrivals body_arrivals_;
    std::vector<RawMoments> of_arrivals_;
    std::uint64_t taken_ = 0;
    /// A state's moments are its value plus the offsets. Small values have small rounding errors.
    std::vector<Value> values_;
    std::vector<Value> previous_;
    Ball mean_offset_;
    Ball variance_offset_;
    Errors errors_;

    Ball mean_gain_ = Ball::unknown();
    Ball variance_gain_ = Ball::unknown();
    bool converged_ = false;
};

}  // namespace stringlab::analysis
