#include "harness/analyze/moments.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "harness/analyze/asymptote.hpp"
#include "harness/analyze/digits.hpp"
#include "harness/analyze/hub.hpp"
#include "harness/analyze/matrix_power.hpp"
#include "harness/analyze/mixing.hpp"
#include "harness/analyze/renewal.hpp"
#include "harness/analyze/value_iteration.hpp"

namespace stringlab::analysis {
namespace {

bool precise(const Ball& ball) { return ball.radius <= tolerance_for(ball.value()); }

/// Value iteration is the method for most chains. Whenever its steps have doubled, this predicts
/// how many more it needs, and turns to another method if one takes less effort. All methods give
/// true bounds, so the choice decides only the time and the number of digits.
class MomentSolver {
public:
    MomentSolver(const Chain& chain, std::uint64_t n)
        : chain_(chain),
          steps_(chain.steps(n)),
          iteration_(chain),
          endings_(iteration_.endings()),
          effort_of_a_step_(ValueIteration::effort_of_a_step(chain.body)) {}

    Moments solve() {
        if (steps_ == 0) take_from_iteration();
        while (!finished() && !iteration_.converged() && spent_ < limit_) {
            iterate();
            const std::uint64_t taken = iteration_.taken();
            if (finished() || !std::has_single_bit(taken)) continue;
            if (taken >= steps_before_other_methods) consider_other_methods();
            earlier_radius_ = iteration_.rate().radius;
        }
        // Iteration's bound is set by the worst state, however rare. A tiny variance that is known
        // not to be 0 gets more digits from the other methods.
        if (!precise(best_.variance) && best_.variance.value() > best_.variance.radius) {
            try_direct_methods(std::min(effort_for_last_digits, limit_ - spent_));
        }
        return best_;
    }

    double spent() const { return spent_; }

private:
    static constexpr std::uint64_t steps_between_checks = 8;
    static constexpr std::uint64_t steps_before_other_methods = 32;
    /// A prediction may be wrong, so another method gets at most this many times the effort so far.
    static constexpr double most_effort_ratio = 64;
    /// For the rate, or for more digits, once the figures for n are known.
    static constexpr double effort_for_last_digits = 2e9;

    /// This also bounds its memory.
    static constexpr double most_for_elimination = 2e9;

    bool finished() const { return has_figures_for_n_ && precise(best_.rate); }

    void take(const Moments& found) {
        best_.mean = tighter(best_.mean, found.mean);
        best_.variance = tighter(best_.variance, found.variance);
    }

    void set_has_figures_for_n() {
        has_figures_for_n_ = true;
        limit_ = std::min(limit_, spent_ + effort_for_last_digits);
    }

    void take_from_iteration() {
        take(iteration_.moments(steps_));
        const bool all_digits = precise(best_.mean) && precise(best_.variance);
        if (all_digits || iteration_.taken() == steps_) set_has_figures_for_n();
    }

    void iterate() {
        const std::uint64_t taken = iteration_.taken();
        std::uint64_t count = steps_between_checks - taken % steps_between_checks;
        if (taken < steps_) count = std::min(count, steps_ - taken);
        iteration_.advance(count);
        spent_ += effort_of_a_step_ * static_cast<double>(count + 1);
        best_.rate = tighter(best_.rate, iteration_.rate());
        if (!has_figures_for_n_) take_from_iteration();
    }

    /// The effort until iteration knows the rate to within `radius`, if its bound keeps shrinking
    /// as it did since the steps last doubled.
    double predicted_effort(double radius) const {
        const double now = iteration_.rate().radius;
        if (now >= earlier_radius_) return std::numeric_limits<double>::infinity();
        const double periods = std::log(now / radius) / std::log(earlier_radius_ / now);
        return periods * static_cast<double>(iteration_.taken()) / 2 * effort_of_a_step_;
    }

    double budget_against(double predicted) const {
        const double so_far = static_cast<double>(iteration_.taken()) * effort_of_a_step_;
        return std::min({predicted, most_effort_ratio * so_far, limit_ - spent_});
    }

    void consider_other_methods() {
        const auto steps = static_cast<double>(steps_);
        if (!has_figures_for_n_) {
            // An error e in the rate is one of about 2e · √n in the variance, relatively.
            const double to_converge = predicted_effort(tolerance_for(1) / (2 * std::sqrt(steps)));
            const double to_reach_n =
                static_cast<double>(steps_ - iteration_.taken()) * effort_of_a_step_;
            const double predicted = std::min(to_converge, to_reach_n);
            const double budget = budget_against(predicted);
            if (try_asymptote(budget) || try_direct_methods(budget)) {
                set_has_figures_for_n();
            } else if (budget >= limit_ - spent_ && predicted > 16 * budget) {
                limit_ = spent_;  // no method would end within the limit
            }
        }
        if (has_figures_for_n_ && !precise(best_.rate)) {
            try_elimination(
                budget_against(predicted_effort(tolerance_for(best_.rate.value())) / 2));
        }
    }

    Id hub() {
        if (!hub_) hub_ = find_hub(chain_);
        return *hub_;
    }

    /// Null until an elimination has finished.
    const Elimination* try_elimination(double budget) {
        constexpr double least_steps_worth = 48;  // it seldom takes less effort than so many steps
        if (!elimination_ && budget > least_steps_worth * effort_of_a_step_) {
            Elimination attempt(chain_, hub(), std::min(budget, most_for_elimination));
            spent_ += attempt.effort();
            best_.rate = tighter(best_.rate, attempt.rate());
            if (attempt.finished()) elimination_ = std::move(attempt);
        }
        return elimination_ ? &*elimination_ : nullptr;
    }

    /// False unless the text is proved long enough for the asymptote to give all digits.
    bool try_asymptote(double budget) {
        const Elimination* elimination = try_elimination(budget / 2);
        if (elimination == nullptr || !elimination->has_one_class()) return false;
        if (!asymptote_) asymptote_ = asymptote_of(chain_, *elimination, endings_, steps_);
        const auto& [moments, distance] = *asymptote_;
        if (!precise(moments.mean) || !precise(moments.variance)) return false;
        if (!mixing_) mixing_.emplace(chain_, hub());
        const double before = mixing_->effort();
        const bool proved = mixing_->prove(steps_, distance, budget / 4);
        spent_ += mixing_->effort() - before;
        if (proved) take(moments);
        return proved;
    }

    /// Renewal or the matrix power, whichever is cheaper. False if neither is within the budget.
    bool try_direct_methods(double budget) {
        const double matrix_effort = effort_of_matrix_power(chain_, steps_);
        if (try_renewal(guessed_variance(), std::min(budget, matrix_effort))) {
            if (!precise(best_.variance)) try_renewal(best_.variance.value(), limit_ - spent_);
            return true;
        }
        if (matrix_effort > budget) return false;
        try_elimination(most_for_elimination);
        take(moments_by_matrix_power(chain_, endings_, steps_, best_.rate.middle));
        spent_ += matrix_effort;
        return true;
    }

    /// Most variances grow in proportion to n.
    double guessed_variance() const {
        if (best_.variance.value() > best_.variance.radius) return best_.variance.value();
        const std::uint64_t taken = iteration_.taken();
        return iteration_.moments(taken).variance.value() * static_cast<double>(steps_) /
               static_cast<double>(taken);
    }

    bool try_renewal(double variance, double budget) {
        constexpr double least_variance = 1e-16;
        const std::optional<RenewalPlan> plan =
            plan_renewal(chain_, hub(), steps_, std::max(variance, least_variance), budget);
        if (!plan) return false;
        take(moments_by_renewal(chain_, endings_, steps_, *plan));
        spent_ += plan->effort;
        return true;
    }

    const Chain& chain_;
    std::uint64_t steps_;
    ValueIteration iteration_;
    PathsByState endings_;
    double effort_of_a_step_;

    std::optional<Id> hub_;
    std::optional<Elimination> elimination_;
    std::optional<Asymptote> asymptote_;
    std::optional<Mixing> mixing_;

    Moments best_;
    bool has_figures_for_n_ = false;
    double earlier_radius_ = 0;  ///< of the iteration's rate, after half its steps
    double spent_ = 0;
    double limit_ = Effort::most_for_moments;
};

bool informative(const Ball& ball) {
    constexpr double widest = 1e-4;
    return ball.radius <= widest * std::max(1.0, ball.value());
}

}  // namespace

Moments moments_of(const Chain& chain, std::uint64_t n, Effort& effort) {
    MomentSolver solver(chain, n);
    const Moments moments = solver.solve();
    effort.add_moments(static_cast<std::uint64_t>(solver.spent()));
    if (!informative(moments.mean) || !informative(moments.variance)) {
        throw Unsupported("finding the mean and the variance takes too long for so long a text");
    }
    return moments;
}

}  // namespace stringlab::analysis
