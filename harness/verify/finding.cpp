#include "harness/verify/finding.hpp"

#include <algorithm>
#include <chrono>
#include <nlohmann/json.hpp>
#include <utility>

#include "harness/cases/case_json.hpp"
#include "harness/sandbox/child.hpp"
#include "harness/verify/drawing.hpp"
#include "harness/verify/shrinking.hpp"

namespace stringlab::verify {
namespace {

constexpr std::chrono::seconds longest_shrinking{20};
/// While shrinking, a case counts as hung after this long. The result gets the whole limit again.
constexpr double hung_seconds = 0.03;
constexpr std::size_t fresh_draws = 20'000;
constexpr std::size_t short_case = 24;

sandbox::Limits limits_of(const Subject& subject) {
    return {.seconds = subject.timeout_seconds, .memory = subject.memory_bytes, .silent = true};
}

/// Walks round the trial's simplifications until a whole round brings none. Then it tries short
/// cases that are drawn afresh, since a smaller failure need not be a part of this one.
class Shrinker {
public:
    Shrinker(const Problem& problem, Trial trial) : problem_(&problem) { adopt(std::move(trial)); }

    const Trial& trial() const { return trial_; }

    /// The next trial to try; nothing at the end.
    const std::optional<Trial>& candidate() {
        for (; !candidate_ && untried_ > 0; --untried_) {
            candidate_ = simpler(next_ % steps());
            if (!candidate_) ++next_;
        }
        for (; !candidate_ && draws_ < fresh_draws; ++draws_) {
            SeededDice dice(0, draws_);
            Case input = draw_case(*problem_, dice, draws_ % 40);
            if (total_length(input) < std::min(total_length(trial_.input), short_case))
                candidate_ = {std::move(input)};
        }
        return candidate_;
    }

    void report(bool fails) {
        if (!candidate()) return;
        Trial tried = *std::exchange(candidate_, std::nullopt);
        if (fails) return adopt(std::move(tried));
        ++next_;
    }

private:
    std::size_t steps() const { return circumstances_.size() + inputs_->size(); }

    void adopt(Trial trial) {
        trial_ = std::move(trial);
        inputs_.emplace(*problem_, trial_.input);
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
        return is_valid(*problem_, trial) ? std::optional(std::move(trial)) : std::nullopt;
    }

    const Problem* problem_;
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
Trial shrunk(Subject subject, const Trial& trial, Status status) {
    if (status == Status::timeout) subject.timeout_seconds = hung_seconds;
    Shrinker shrinker(*subject.algorithm->problem, trial);
    const auto deadline = std::chrono::steady_clock::now() + longest_shrinking;
    const auto goes_on = [&] {
        return shrinker.candidate() && std::chrono::steady_clock::now() < deadline;
    };
    const auto try_candidates = [&] {
        Examiner examiner(subject);
        while (goes_on()) {
            const bool fails = examiner.examine({*shrinker.candidate()}).status == status;
            sandbox::send(fails ? "fails" : "");
            shrinker.report(fails);
        }
    };
    while (goes_on()) {
        const sandbox::Ending ending =
            sandbox::run(limits_of(subject), try_candidates,
                         [&](std::string_view fails) { shrinker.report(!fails.empty()); });
        if (ending.status != Status::ok) shrinker.report(ending.status == status);
    }
    return shrinker.trial();
}

/// Where several answers are right, they agree only in their last number.
Json as_expectation(const Problem& problem, const Answer& answer) {
    if (problem.check_answer == nullptr) return answer_to_json(problem, answer);
    return {{problem.answer.fields.back(), answer.numbers.back()}};
}

Finding replayed(const Subject& subject, const Trial& trial) {
    const Problem& problem = *subject.algorithm->problem;
    Finding finding{.trial = trial, .target = subject.target};
    std::vector<std::string> said;
    const auto replay = [&] {
        Examiner examiner(subject);
        const std::optional<Answer> expected = examiner.right_answer(trial.input);
        sandbox::send(expected ? to_line(as_expectation(problem, *expected)) : "");
        const Outcome outcome = examiner.examine({trial});
        sandbox::send(std::string(1, static_cast<char>(outcome.status)) + outcome.message);
        sandbox::send(to_line(answer_to_json(problem, examiner.actual())));
    };
    const sandbox::Ending ending = sandbox::run(
        limits_of(subject), replay, [&](std::string_view message) { said.emplace_back(message); });
    if (!said.empty()) finding.expected = said[0];
    if (said.size() < 3) {
        finding.outcome = {ending.status, ending.message};
    } else {
        finding.outcome = {static_cast<Status>(said[1][0]), said[1].substr(1)};
        finding.actual = said[2];
    }
    return finding;
}

}  // namespace

Finding investigate(const Subject& subject, const std::vector<Trial>& suspects,
                    const Outcome& seen) {
    if (seen.status == Status::timeout) {  // it has shown that it hangs, and each replay is slow
        Finding small = replayed(subject, shrunk(subject, suspects.front(), seen.status));
        if (is_failure(small.outcome.status)) return small;
    }
    for (const Trial& suspect : suspects) {
        Finding whole = replayed(subject, suspect);
        if (!is_failure(whole.outcome.status)) continue;
        Finding small = replayed(subject, shrunk(subject, suspect, whole.outcome.status));
        return is_failure(small.outcome.status) ? small : whole;
    }
    Finding finding = replayed(subject, suspects.front());
    finding.outcome = seen;
    finding.alone = false;
    finding.actual.clear();
    return finding;
}

}  // namespace stringlab::verify
