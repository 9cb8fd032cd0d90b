#include "harness/analyze/analysis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "harness/analyze/floor.hpp"

namespace stringlab::analysis {
namespace {

constexpr std::uint64_t effort_in_a_hurry = 3'000'000'000;
constexpr std::size_t least_sample = 10;
/// The length at which a worst text is replayed if n is too long for that.
constexpr std::uint64_t stand_in_length = 10'000;

/// Analyses pattern after pattern, and joins the results.
class Analyst {
public:
    Analyst(const Algorithm& algorithm, const PatternSet& set, const generators::TextModel& model,
            const Request& request)
        : algorithm_(algorithm),
          set_(set),
          model_(model),
          request_(request),
          result_{set.kind, set.up_to_renaming} {}

    Analysis run() {
        std::uint64_t spent = 0;
        for (const PatternSet::Member& member : set_.members) {
            Effort effort;
            add(member, effort);
            spent += effort.spent();
            if (request_.hurried && set_.kind == PatternSet::Kind::sampled &&
                result_.analysed >= least_sample && spent > effort_in_a_hurry) {
                break;
            }
        }
        if (request_.extremes) {
            for (const PatternSet::Member& member : set_.for_extremes) widen_extremes(member);
            settle_worst();
        }
        if (request_.moments) settle_moments();
        for (auto& entry : result_.distribution) entry.second /= weight_;
        if (result_.floor) *result_.floor /= weight_;
        return std::move(result_);
    }

private:
    Subject subject_of(const PatternSet::Member& member) const {
        return {
            algorithm_, {member.patterns, "", request_.parameters}, model_.symbols, request_.count};
    }

    Extreme::Goal goal() const {
        return request_.absent ? Extreme::Goal::most_without_match : Extreme::Goal::most;
    }

    Automaton checked_automaton(const Subject& subject, Effort& effort) {
        Automaton automaton = derive_automaton(subject, request_.n, effort);
        replay_random_texts(subject, automaton, std::max<std::size_t>(4, 200 / set_.members.size()),
                            random_);
        result_.states = std::max(result_.states, automaton.states());
        return automaton;
    }

    void widen_extremes(const PatternSet::Member& member) {
        try {
            Effort effort;
            const Subject subject = subject_of(member);
            add_extremes(member, subject, checked_automaton(subject, effort), effort);
        } catch (const Unsupported&) {
            return;  // the sample's bounds hold without it
        }
    }

    void add(const PatternSet::Member& member, Effort& effort) {
        const Subject subject = subject_of(member);
        if (request_.floor) require_floor(*algorithm_.problem, model_, subject.m);
        const Automaton automaton = checked_automaton(subject, effort);
        weight_ += member.weight;
        if (request_.moments) {
            const Chain chain(automaton, subject, model_, effort);
            each_.emplace_back(member.weight, moments_of(chain, request_.n, effort));
            if (request_.distribution) add_distribution(chain, member.weight);
        }
        if (request_.extremes) add_extremes(member, subject, automaton, effort);
        if (request_.floor) {
            result_.floor = result_.floor.value_or(0) +
                            member.weight * floor_of(member.patterns[0], model_, effort);
        }
        ++result_.analysed;
    }

    void add_distribution(const Chain& chain, double weight) {
        if (weight == 0) return;
        for (const auto& [cost, share] : distribution_of(
                 chain, request_.n, each_.back().second.variance, set_.members.size())) {
            result_.distribution[cost] += weight * share;
        }
    }

    void add_extremes(const PatternSet::Member& member, const Subject& subject,
                      const Automaton& automaton, Effort& effort) {
        const std::uint64_t n = request_.n;
        const Extreme least(automaton, Extreme::Goal::least, effort);
        const Extreme most(automaton, goal(), effort);
        // Only the worst text of all is replayed at its full length.
        const std::uint64_t length = std::min<std::uint64_t>(n, 32 * subject.m + 64);
        for (const Extreme* extreme : {&least, &most}) {
            if (const auto cost = extreme->cost(length)) {
                replay(subject, automaton, extreme->text(length, subject.classes), *cost);
            }
        }
        const std::uint64_t min = least.cost(n).value_or(0);
        result_.min = result_.analysed == 0 ? min : std::min(result_.min, min);
        const std::optional<std::uint64_t> max = most.cost(n);
        if (!max) return;
        if (most.rate().value() > result_.max_rate.value()) result_.max_rate = most.rate();
        if (has_worst_ && *max <= result_.max) return;
        has_worst_ = true;
        result_.max = *max;
        const std::uint64_t shown = n <= longest_case ? n : stand_in_length;
        result_.worst = {member.patterns, most.text(shown, subject.classes), request_.parameters};
        replay(subject, automaton, result_.worst.text, most.cost(shown).value_or(0));
    }

    void settle_worst() const {
        if (has_worst_) return;
        throw std::invalid_argument(fmt::format(
            "every text of {} symbols has a match, so none is the worst without one", request_.n));
    }

    /// The variance is that of one search for a random pattern in a random text.
    void settle_moments() {
        Moments& all = result_.moments;
        for (const auto& [weight, own] : each_) {
            all.mean += weight / weight_ * own.mean;
            all.rate += weight / weight_ * own.rate;
        }
        double between = 0;
        for (const auto& [weight, own] : each_) {
            all.variance += weight / weight_ * own.variance;
            between += weight / weight_ * (own.mean - all.mean) * (own.mean - all.mean);
        }
        all.variance += between;
        if (set_.kind == PatternSet::Kind::sampled && each_.size() > 1) {
            const auto freedom = static_cast<double>(each_.size() - 1);
            result_.standard_error = std::sqrt(between / freedom);
        }
    }

    const Algorithm& algorithm_;
    const PatternSet& set_;
    const generators::TextModel& model_;
    const Request& request_;
    generators::Random random_{1, "replays"};
    Analysis result_;
    double weight_ = 0;
    std::vector<std::pair<double, Moments>> each_;
    bool has_worst_ = false;
};

}  // namespace

Analysis analyze(const Algorithm& algorithm, const PatternSet& set,
                 const generators::TextModel& model, const Request& request) {
    if (request.n > longest_text) throw Unsupported(fmt::format("n is over {}", longest_text));
    return Analyst(algorithm, set, model, request).run();
}

}  // namespace stringlab::analysis
