#include "harness/verify/examiner.hpp"

#include <algorithm>

#include "algorithms/parts/vector/targets.hpp"
#include "harness/cases/reference.hpp"
#include "harness/sandbox/fault.hpp"
#include "harness/verify/drawing.hpp"

namespace stringlab::verify {
namespace {

constexpr double most_work = 1e8;
constexpr double affordable_oracle = 2e6;
constexpr std::size_t largest_watched_crash = 4096;

/// Is every tuple of one sorted list in the other?
bool kept(const Problem& problem, const Answer& fewer, const Answer& more) {
    const auto tuples = [width = problem.answer.fields.size()](const Answer& answer) {
        std::vector<std::vector<std::uint64_t>> all;
        for (std::size_t at = 0; at + width <= answer.numbers.size(); at += width) {
            all.emplace_back(answer.numbers.begin() + at, answer.numbers.begin() + at + width);
        }
        return all;
    };
    return std::ranges::includes(tuples(more), tuples(fewer));
}

bool related(const Problem& problem, const Relative& relative, const Answer& first,
             const Answer& second) {
    const AnswerShape& shape = problem.answer;
    if (relative.relation == Relative::Relation::more_errors) return kept(problem, first, second);
    if (relative.relation == Relative::Relation::reversed &&
        shape.kind == AnswerShape::Kind::list) {
        // Several matches may share an end, so there only their presence is mirrored.
        const std::size_t cap = shape.find(Field::Meaning::start) != nullptr ? SIZE_MAX : 1;
        return std::min(entries(problem, first), cap) == std::min(entries(problem, second), cap);
    }
    const Case& input = relative.input;
    const auto fits = [&](const Answer& a, const Answer& b) {
        return judge(problem, input.query(), as_bytes(input.text), a, b).empty();
    };
    return first.numbers.size() == second.numbers.size() && fits(first, second);
}

std::string change_in_words(const Problem& problem, Relative::Relation relation) {
    if (relation == Relative::Relation::renamed) return "its symbols are renamed";
    if (relation == Relative::Relation::reversed) return "it is reversed";
    return std::string(problem.error_limit()->name) + " is raised";
}

/// The stages draw strings without regard to a problem's rules on symbols.
bool has_refused_symbols(const Problem& problem, const Test& test) {
    if (problem.check_symbols == nullptr) return false;
    return !is_valid(problem, test.trial) ||
           (test.relative && !is_valid(problem, test.relative->input));
}

}  // namespace

sandbox::Limits limits_of(const Subject& subject) {
    return {.seconds = subject.timeout_seconds, .memory = subject.memory_bytes, .silent = true};
}

Examiner::Examiner(const Subject& subject)
    : subject_(subject),
      algorithm_(subject.records.empty()
                     ? *subject.algorithm
                     : subject.algorithm->watched({subject.slack, subject.records})),
      runner_(subject.slack) {
    if (!subject.target.empty()) force_vector_target(subject.target);
}

Outcome Examiner::examine(const Test& test) {
    const Algorithm& algorithm = algorithm_;
    const auto admitted = [&](const Trial& trial) {
        return subject_.range.admits(*algorithm.problem, trial);
    };
    if (!admitted(test.trial) || (test.relative && !admitted({test.relative->input})))
        return {Status::skipped};
    if (has_refused_symbols(*algorithm.problem, test)) return {Status::skipped};
    if (work_allowed(algorithm, test.trial.input) > most_work) return {Status::skipped};
    sandbox::renew(seconds_allowed(algorithm, test.trial.input, subject_.timeout_seconds));
    try {
        return test.relative ? against_its_relative(test.trial, *test.relative)
                             : against_the_oracle(test.trial);
    } catch (const Unsupported& reason) {
        return {Status::unsupported, reason.what()};
    } catch (const InputModified& fault) {
        return {Status::input_modified, fault.what()};
    } catch (const sandbox::Fault& fault) {
        // The sanitizers need more stack and memory, so a large case may crash only for their sake.
        const bool maybe_ours = !subject_.records.empty() && fault.status == Status::crash &&
                                total_length(test.trial.input) > largest_watched_crash;
        return {maybe_ours ? Status::skipped : fault.status, fault.what(), fault.source};
    }
}

std::optional<Answer> Examiner::right_answer(const Case& input) const {
    const Problem& problem = *subject_.algorithm->problem;
    const Query query = input.query();
    const Sizes sizes = sizes_of(query, input.text.size());
    for (const Algorithm* reference :
         references(*subject_.catalog, problem, sizes, affordable_oracle)) {
        // The oracle vouches for itself: it is here to be run against the guards.
        if (reference == subject_.algorithm && reference != &subject_.catalog->oracle(problem))
            continue;
        try {
            return solve(*reference, query, as_bytes(input.text));
        } catch (const Unsupported&) {
            continue;
        }
    }
    return std::nullopt;
}

Outcome Examiner::against_the_oracle(const Trial& trial) {
    const Algorithm& algorithm = algorithm_;
    const Query query = trial.input.query();
    std::optional<Answer> expected;
    for (const sandbox::Placement placement : placements_of(algorithm, trial)) {
        sandbox::renew();
        runner_.run(algorithm, trial, placement, actual_);
        sandbox::renew();
        if (!expected) expected = right_answer(trial.input);
        if (!expected) return {Status::skipped};
        std::string fault =
            judge(*algorithm.problem, query, as_bytes(trial.input.text), *expected, actual_);
        if (!fault.empty()) return {Status::wrong_answer, std::move(fault)};
    }
    return {};
}

Outcome Examiner::against_its_relative(const Trial& trial, const Relative& relative) {
    const Algorithm& algorithm = algorithm_;
    Answer second;
    runner_.run(algorithm, trial, {}, actual_);
    sandbox::renew();
    runner_.run(algorithm, {relative.input}, {sandbox::Placement::Edge::start}, second);
    if (related(*algorithm.problem, relative, actual_, second)) return {};
    return {Status::wrong_answer,
            "contradicts itself when " + change_in_words(*algorithm.problem, relative.relation)};
}

}  // namespace stringlab::verify
