#include "harness/verify/finding.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "harness/cases/case_json.hpp"
#include "harness/verify/drawing.hpp"
#include "harness/verify/probe.hpp"
#include "harness/verify/shrinking.hpp"

namespace stringlab::verify {
namespace {

/// Shrinking has a budget of symbols, so that it ends at the same case on every machine. Each
/// candidate is charged its length, and a fixed cost for itself and for each pattern. Candidates
/// cost far more when the failure is a hang.
constexpr std::size_t shrinking_budget = 200'000'000;
constexpr std::size_t cost_of_a_try = 100;
constexpr std::size_t cost_of_a_pattern = 50;
constexpr std::size_t cost_factor_of_a_hang = 1000;
/// It also ends after this part of `Subject::seconds`.
constexpr double shrinking_share = 0.15;
constexpr std::size_t fresh_draws = 20'000;
constexpr std::size_t fresh_draws_in_a_host = 1000;
constexpr std::size_t short_case = 24;
/// A case that stays longer than this is taken to need its length, so no short ones are drawn.
constexpr std::size_t longest_redrawn_case = 256;

/// Walks round the trial's simplifications until a whole round brings none. Then it tries short
/// cases that are drawn afresh, since a smaller failure need not be a part of this one.
class Shrinker {
public:
    Shrinker(const Subject& subject, Trial trial, const Outcome& failure)
        : problem_(subject.algorithm->problem),
          range_(&subject.range),
          cost_factor_(failure.status == Status::timeout ? cost_factor_of_a_hang : 1) {
        if (!subject.records.empty() || subject.algorithm->traits().hosted) {
            most_draws_ = fresh_draws_in_a_host;
        }
        adopt(std::move(trial));
    }

    const Trial& trial() const { return trial_; }

    /// The next trial to try; nothing at the end.
    const std::optional<Trial>& candidate() {
        if (spent_ > shrinking_budget) return candidate_;
        for (; !candidate_ && untried_ > 0; --untried_) {
            candidate_ = simpler(next_ % steps());
            if (!candidate_) ++next_;
        }
        const bool may_be_short = total_length(trial_.input) <= longest_redrawn_case;
        for (; !candidate_ && may_be_short && draws_ < most_draws_; ++draws_) {
            SeededDice dice(0, draws_);
            Trial drawn{draw_case(*problem_, dice, draws_ % 40)};
            if (total_length(drawn.input) < std::min(total_length(trial_.input), short_case) &&
                may_follow(drawn)) {
                candidate_ = std::move(drawn);
            }
        }
        return candidate_;
    }

    void report(bool fails) {
        if (!candidate()) return;
        Trial tried = *std::exchange(candidate_, std::nullopt);
        const std::size_t size =
            total_length(tried.input) + cost_of_a_pattern * tried.input.patterns.size();
        if (fails || size > cost_of_a_try) spent_ += cost_factor_ * (cost_of_a_try + size);
        if (fails) return adopt(std::move(tried));
        ++next_;
    }

private:
    std::size_t steps() const { return circumstances_.size() + inputs_->size(); }

    /// An ordinary case is worth more than a shorter one in a corner.
    bool may_follow(const Trial& next) const {
        return range_->admits(*problem_, next) && (has_ordinary_sizes(*problem_, next.input) ||
                                                   !has_ordinary_sizes(*problem_, trial_.input));
    }

    void adopt(Trial trial) {
        trial_ = std::move(trial);
        inputs_.emplace(*problem_, trial_.input, range_->alphabet());
        circumstances_.clear();
        for (std::size_t by = trial_.gap; by > 0; by /= 2) {
            circumstances_.emplace_back([=](Trial& t) { t.gap -= by; });
        }
        for (std::size_t i = 0; i < trial_.earlier.size(); ++i) {
            circumstances_.emplace_back([=](Trial& t) { t.earlier.erase(t.earlier.begin() + i); });
            for (std::size_t by = trial_.earlier[i].size(); by > 0; by /= 2) {
                circumstances_.emplace_back([=](Trial& t) { t.earlier[i].erase(0, by); });
                circumstances_.emplace_back(
                    [=](Trial& t) { t.earlier[i].resize(t.earlier[i].size() - by); });
            }
        }
        untried_ = steps();
    }

    std::optional<Trial> simpler(std::size_t step) const {
        Trial trial = trial_;
        if (step < circumstances_.size()) {
            circumstances_[step](trial);
        } else if (std::optional<Case> input = (*inputs_)[step - circumstances_.size()]) {
            trial.input = std::move(*input);
        } else {
            return std::nullopt;
        }
        return is_valid(*problem_, trial) && may_follow(trial) ? std::optional(std::move(trial))
                                                               : std::nullopt;
    }

    const Problem* problem_;
    const Range* range_;
    std::size_t cost_factor_;
    std::size_t spent_ = 0;
    std::size_t most_draws_ = fresh_draws;
    Trial trial_;
    std::optional<Simplifications> inputs_;
    std::vector<std::function<void(Trial&)>> circumstances_;
    std::optional<Trial> candidate_;
    std::size_t next_ = 0;
    std::size_t untried_ = 0;
    std::size_t draws_ = 0;
};

/// A child tries candidates on its own copy of the shrinker until one ends it, and the parent's
/// copy follows its reports.
Trial shrunk(Subject subject, const Trial& trial, const Outcome& failure) {
    subject = impatient(std::move(subject), failure);
    Shrinker shrinker(subject, trial, failure);
    const double start = seconds_spent();
    double spent = 0;
    const auto has_time = [&](double more) {
        return subject.seconds == 0 || spent + more < shrinking_share * subject.seconds;
    };
    const auto try_candidates = [&](const sandbox::Report<bool>& report) {
        Examiner examiner(subject);
        while (shrinker.candidate()) {
            const bool fails = examiner.examine({*shrinker.candidate()}).is_like(failure);
            report(fails);
            shrinker.report(fails);
            if (!has_time(sandbox::seconds_charged())) return;
        }
    };
    while (shrinker.candidate() && has_time(0)) {
        const sandbox::Ending ending = sandbox::call<bool>(
            limits_of(subject), try_candidates, [&](bool fails) { shrinker.report(fails); });
        if (ending.status != Status::ok) shrinker.report(failure.is_like({ending.status}));
        spent = seconds_spent() - start;
    }
    return shrinker.trial();
}

/// The trial with its symbols renamed to a, b, c and so on, and from a again after z, if it still
/// fails then. Where the range lacks these, its own first symbols take their place.
Trial in_letters(const Subject& subject, const Trial& trial, const Outcome& failure) {
    constexpr std::size_t small_letters = 26;
    const std::string plainest = subject.range.alphabet().substr(0, small_letters);
    Renaming names = identity_renaming();
    Symbols seen;
    const auto name = [&](const std::string& word) {
        for (const Byte symbol : as_bytes(word)) {
            if (!seen[symbol]) names[symbol] = plainest[seen.count() % plainest.size()];
            seen.set(symbol);
        }
    };
    std::ranges::for_each(trial.input.patterns, name);
    name(trial.input.text);
    std::ranges::for_each(trial.earlier, name);
    Trial lettered = renamed(trial, names);
    if (lettered.input == trial.input || probe(subject, failure, {lettered}).alike.empty())
        return trial;
    return lettered;
}

/// Of a record, only the fields in which all right answers agree.
Json as_expectation(const Problem& problem, const Answer& answer) {
    Json whole = answer_to_json(problem, answer);
    if (!whole.is_object()) return whole;
    Json determined = Json::object();
    for (const Field& field : problem.answer.fields) {
        const std::string name(field.name);
        if (field.determined) determined[name] = whole[name];
    }
    return determined;
}

/// What a child has found out about one trial so far. The answers are JSON, or empty.
struct Replay {
    std::string expected;
    std::optional<Outcome> outcome;
    std::string actual;

    auto fields() { return std::tie(expected, outcome, actual); }
};

}  // namespace

std::vector<Trial> lengthened(const Subject& subject, const Trial& trial) {
    const bool has_pattern = subject.algorithm->problem->form != Form::one_string;
    std::vector<Trial> longer;
    for (const char letter : subject.range.alphabet().substr(0, 3)) {
        for (const bool at_end : {true, false}) {
            Case& next = longer.emplace_back(trial).input;
            if (has_pattern && next.patterns[0].empty()) next.patterns[0] = letter;
            const std::size_t n =
                std::max({next.text.size(), longest_pattern(next), std::size_t{1}});
            next.text.insert(at_end ? next.text.size() : 0, n - next.text.size(), letter);
        }
    }
    return longer;
}

Trial most_ordinary(const Subject& subject, const Trial& trial, const Outcome& failure) {
    // Letters come first, so that a case has them even if its shrinking is cut short.
    Trial small = shrunk(subject, in_letters(subject, trial, failure), failure);
    if (has_ordinary_sizes(*subject.algorithm->problem, small.input)) return small;
    const Evidence longer = probe(subject, failure, lengthened(subject, small));
    return longer.alike.empty() ? small : shrunk(subject, longer.alike[0], failure);
}

Finding replayed(const Subject& subject, const Trial& trial) {
    const Problem& problem = *subject.algorithm->problem;
    Finding finding{.trial = trial,
                    .target = subject.target,
                    .slack = subject.slack,
                    .range = subject.range,
                    .watched = !subject.records.empty()};
    const auto work = [&](const sandbox::Report<Replay>& report) {
        Examiner examiner(subject);
        Replay replay;
        if (const std::optional<Answer> expected = examiner.right_answer(trial.input)) {
            replay.expected = to_line(as_expectation(problem, *expected));
        }
        report(replay);  // in case the algorithm ends this process
        replay.outcome = examiner.examine({trial});
        const Status status = replay.outcome->status;
        if (status == Status::wrong_answer || status == Status::input_modified) {
            replay.actual = to_line(answer_to_json(problem, examiner.actual()));
        }
        report(replay);
    };
    const auto result = sandbox::call<Replay>(limits_of(subject), work);
    const Replay replay = result.value.value_or(Replay{});
    finding.expected = replay.expected;
    finding.outcome = replay.outcome.value_or(Outcome{result.status, result.message});
    finding.actual = replay.actual;
    return finding;
}

Finding investigate(const Subject& subject, const std::vector<Trial>& suspects,
                    const Outcome& seen) {
    if (seen.status == Status::timeout) {  // it has shown that it hangs, and each replay is slow
        Finding small = replayed(subject, most_ordinary(subject, suspects.front(), seen));
        if (is_failure(small.outcome.status)) return small;
        // It is only slow, and the small case stays within the whole limit.
        Finding whole = replayed(subject, in_letters(subject, suspects.front(), seen));
        if (is_failure(whole.outcome.status)) return whole;
    }
    for (const Trial& suspect : suspects) {
        Finding whole = replayed(subject, suspect);
        if (!is_failure(whole.outcome.status)) continue;
        Finding small = replayed(subject, most_ordinary(subject, suspect, whole.outcome));
        return is_failure(small.outcome.status) ? small : whole;
    }
    Finding finding = replayed(subject, suspects.front());
    finding.outcome = seen;
    finding.alone = false;
    finding.actual.clear();
    return finding;
}

}  // namespace stringlab::verify
