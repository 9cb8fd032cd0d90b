#include "harness/verify/declines.hpp"

#include <algorithm>

#include "generators/words.hpp"
#include "harness/verify/drawing.hpp"
#include "harness/verify/finding.hpp"
#include "harness/verify/probe.hpp"

namespace stringlab::verify {
namespace {

/// Cases with the trial's sizes and parameters in which matches abound. An algorithm that declines
/// for a good reason declines these too.
std::vector<Trial> twins_of(const Problem& problem, const Trial& trial) {
    const Case& input = trial.input;
    const std::string used = plainest_first(symbols_of(problem, trial));
    const char symbol = used.empty() ? 'a' : used.front();
    std::vector<std::string> runs;
    runs.reserve(input.patterns.size());
    for (const std::string& pattern : input.patterns) runs.emplace_back(pattern.size(), symbol);
    std::vector<Trial> twins{{literal_case(
        problem, std::move(runs), std::string(input.text.size(), symbol), input.parameters)}};
    if (problem.spell == nullptr && !input.patterns[0].empty()) {
        twins.push_back(
            {{input.patterns, generators::periodic(input.patterns[0], input.text.size()),
              input.parameters}});
    }
    std::erase_if(twins, [&](const Trial& twin) { return !is_valid(problem, twin); });
    return twins;
}

std::optional<Trial> answered_twin_of(const Subject& subject, const Trial& declined) {
    Evidence answered =
        probe(subject, {Status::ok}, twins_of(*subject.algorithm->problem, declined));
    if (answered.alike.empty()) return std::nullopt;
    return std::move(answered.alike[0]);
}

}  // namespace

Range Declines::accepted() const {
    Range range;
    for (const DeclinedCorner& declined : corners) range.exclude(declined.corner);
    return range;
}

bool has_answered_twin(Examiner& examiner, const Trial& declined) {
    const auto is_answered = [&](const Trial& twin) {
        return examiner.examine({twin}).status == Status::ok;
    };
    return std::ranges::any_of(twins_of(*examiner.algorithm().problem, declined), is_answered);
}

DeclinedCase explain_decline(const Subject& subject, const std::vector<Trial>& suspects) {
    const Evidence again = probe(subject, {Status::unsupported}, suspects);
    if (again.alike.empty()) {
        // A fresh process did not decline this case, so the same case serves as the answered one.
        return {suspects.front(), "it declined the input only after other cases", suspects.front()};
    }
    const Trial& declined = again.alike[0];
    DeclinedCase explained{.trial = declined, .answered_twin = answered_twin_of(subject, declined)};
    const Trial small = most_ordinary(subject, declined, {Status::unsupported});
    std::optional<Trial> twin = answered_twin_of(subject, small);
    // Shrinking may have gone over from an unexplained decline to one that the sizes explain.
    if (twin || !explained.answered_twin) explained = {small, {}, std::move(twin)};
    explained.reason = replayed(subject, explained.trial).outcome.message;
    return explained;
}

}  // namespace stringlab::verify
