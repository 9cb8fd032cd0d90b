#include "harness/analyze/analysis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "harness/analyze/floor.hpp"

namespace stringlab::analysis {
namespace {

constexpr std::uint64_t effort_for_a_sample = 3'000'000'000;
constexpr std::size_t least_sample = 10;
constexpr std::size_t replays_of_all_patterns = 200;
constexpr std::size_t least_replays_per_pattern = 4;
/// The length at which a worst text is replayed if n is too long for that.
constexpr std::uint64_t stand_in_length = 10'000;

/// Analyses each pattern of a set, and combines the results.
class Analyst {
public:
    Analyst(const Algorithm& algorithm, const PatternSet& set, const generators::TextModel& model,
            const Request& request)
        : algorithm_(algorithm),
          set_(set),
          model_(model),
          law_(model),
          request_(request),
          result_{set.kind, set.up_to_renaming} {}

    Analysis run() {
        std::uint64_t spent = 0;
        for (const PatternSet::Member& member : set_.members) {
            Effort effort;
            add(member, effort);
            spent += effort.spent();
            if (request_.hurried && set_.kind == PatternSet::Kind::sampled &&
                result_.analysed >= least_sample && spent > effort_for_a_sample) {
                break;
            }
        }
        if (request_.extremes) {
            for (const PatternSet::Member& member : set_.for_extremes) widen_extremes(member);
            require_worst();
        }
        if (request_.moments) combine_moments();
        if (request_.distribution) {
            Distribution mixture;
            mixture.add(distribution_, 1 / weight_);
            result_.distribution = mixture.probabilities();
        }
        if (result_.floor) result_.floor = *result_.floor / weight_;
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
        const std::size_t texts =
            std::max(least_replays_per_pattern, replays_of_all_patterns / set_.members.size());
        replay_random_texts(subject, automaton, texts, random_);
        result_.states = std::max(result_.states, automaton.states());
        return automaton;
    }

    void widen_extremes(const PatternSet::Member& member) {
        try {
            Effort effort;
            const Subject subject = subject_of(member);
            add_extremes(member, subject, checked_automaton(subject, effort), effort);
        } catch (const Unsupported&) {
            return;  // the sample's extremes are only bounds, and hold without this pattern
        }
    }

    void add(const PatternSet::Member& member, Effort& effort) {
        const Subject subject = subject_of(member);
        if (request_.floor) require_floor(*algorithm_.problem, model_, subject.m);
        const Automaton automaton = checked_automaton(subject, effort);
        weight_ += member.weight;
        if (request_.moments) {
            const Chain chain(automaton, subject, law_, effort);
            each_.emplace_back(member.weight, moments_of(chain, request_.n, effort));
            if (request_.distribution) add_distribution(chain, member.weight);
        }
        if (request_.extremes) add_extremes(member, subject, automaton, effort);
        if (request_.floor) {
            result_.floor = result_.floor.value_or(0) +
                            member.weight * floor_of(member.patterns[0], law_, effort);
        }
        ++result_.analysed;
    }

    void add_distribution(const Chain& chain, const Ball& weight) {
        if (weight.magnitude() == 0) return;
        const double variance = each_.back().second.variance.value();
        distribution_.add(Distribution::of(chain, request_.n, variance, set_.members.size()),
                          weight);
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

    void require_worst() const {
        if (has_worst_) return;
        throw std::invalid_argument(fmt::format(
            "every text of {} symbols has a match, so none is the worst without one", request_.n));
    }

    /// The variance is that of one search for a random pattern in a random text.
    void combine_moments() {
        Moments all{0, 0, 0};
        for (const auto& [weight, own] : each_) {
            if (weight.magnitude() == 0) continue;
            const Ball share = weight / weight_;
            all.mean += share * own.mean;
            all.variance += share * own.variance;
            all.rate += share * own.rate;
        }
        if (each_.size() > 1) {
            Ball between_patterns;
            for (const auto& [weight, own] : each_) {
                const Ball deviation = own.mean - all.mean;
                between_patterns += weight / weight_ * deviation * deviation;
            }
            all.variance += between_patterns;
            if (set_.kind == PatternSet::Kind::sampled) {
                const auto degrees_of_freedom = static_cast<double>(each_.size() - 1);
                result_.standard_error = square_root(between_patterns / degrees_of_freedom);
            }
        }
        result_.moments = all;
    }

    const Algorithm& algorithm_;
    const PatternSet& set_;
    const generators::TextModel& model_;
    TextLaw law_;
    const Request& request_;
    generators::Random random_{1, "replays"};
    Analysis result_;
    Ball weight_;                                 ///< of the patterns analysed so far
    std::vector<std::pair<Ball, Moments>> each_;  ///< the weight and the moments of each of them
    Distribution distribution_;                   ///< the sum of theirs, by weight
    bool has_worst_ = false;
};

}  // namespace

Analysis analyze(const Algorithm& algorithm, const PatternSet& set,
                 const generators::TextModel& model, const Request& request) {
    if (request.n > longest_text) throw Unsupported(fmt::format("n is over {}", longest_text));
    return Analyst(algorithm, set, model, request).run();
}

}  // namespace stringlab::analysis
