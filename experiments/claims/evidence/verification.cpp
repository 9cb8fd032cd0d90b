#include "experiments/claims/evidence/verification.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "algorithms/catalog.hpp"
#include "experiments/claims/evidence/runs.hpp"
#include "harness/cases/answer_check.hpp"
#include "harness/verify/drawing.hpp"
#include "harness/verify/shrinking.hpp"

namespace stringlab::claims {
namespace {

constexpr std::string_view an_error = "an error";

/// What `solver` gives for an input in the listing's own terms: for a mirrored one, starts.
std::string reply(const Algorithm& solver, const Listing& listing, const Case& input) {
    try {
        Answer answer = solve(solver, listing.mirrored ? mirrored(input) : input);
        for (std::size_t i = 0; listing.mirrored && i < answer.numbers.size(); i += 2) {
            answer.numbers[i] = input.text.size() - answer.numbers[i];
        }
        normalise(*solver.problem, answer);
        return answer_line(*solver.problem, answer);
    } catch (const std::out_of_range& error) {
        return fmt::format("{} ({})", an_error, error.what());
    }
}

std::string right_reply(const Listing& listing, const Case& input) {
    return reply(Catalog::built_in().oracle(*listing.algorithm.problem), listing, input);
}

std::string difference(const Listing& listing, const Case& input) {
    return fmt::format("{}: {} gives {}{}, the oracle {}",
                       in_words(*listing.algorithm.problem, input), listing.algorithm.about.name,
                       listing.mirrored ? "the starts " : "",
                       reply(listing.algorithm, listing, input), right_reply(listing, input));
}

/// The listing, if it shows its steps and comes to an end, beside the method without the fault.
Example beside_the_right_one(const Listing& listing, const Case& input) {
    Example example{.label = in_words(*listing.algorithm.problem, input),
                    .note = difference(listing, input) + '.',
                    .algorithms = {algorithm(listing.corrected)},
                    .input = listing.mirrored ? mirrored(input) : input};
    if (listing.mirrored) example.note += std::string(" ") + mirrored_note;
    if (listing.algorithm.counted &&
        !reply(listing.algorithm, listing, input).starts_with(an_error)) {
        example.algorithms.insert(example.algorithms.begin(), listing.algorithm);
    }
    return example;
}

}  // namespace

Evidence verified(const Listing& listing) {
    const Algorithm& subject = listing.algorithm;
    const Problem& problem = *subject.problem;
    double cases = 0;
    const auto fails = [&](const Case& input) {
        try {
            const Answer answer = solve(subject, input);
            ++cases;
            return !fault_in(answer, subject, input, Catalog::built_in()).empty();
        } catch (const Unsupported&) {
            return false;
        }
    };
    Evidence evidence{.method =
                          "the verifier's drawn cases against the oracle; a failure is shrunk"};
    verify::SeededDice dice(1, "claims");
    for (std::size_t i = 0; i < 5000; ++i) {
        Case input = verify::draw_case(problem, dice, i % 50);
        if (!fails(input)) continue;
        for (bool shrunk = true; std::exchange(shrunk, false);) {
            const verify::Simplifications steps(problem, input);
            for (std::size_t step = 0; step < steps.size() && !shrunk; ++step) {
                const std::optional<Case> simpler = steps[step];
                shrunk = simpler && fails(*simpler);
                if (shrunk) input = *simpler;
            }
        }
        if (listing.mirrored) input = mirrored(input);
        evidence.measured = difference(listing, input);
        evidence.counterexample = {&problem, input};
        evidence.example = beside_the_right_one(listing, input);
        return evidence;
    }
    if (cases == 0) throw std::runtime_error(subject.about.name + " took no case");
    evidence.passed = true;
    evidence.measured = fmt::format("{} is right on {} cases", subject.about.name, shown(cases));
    return evidence;
}

Evidence errs(const Listing& listing, const Case& input, std::string_view wrong) {
    return {.passed = reply(listing.algorithm, listing, input) == wrong &&
                      right_reply(listing, input) != wrong,
            .measured = difference(listing, input),
            .method = "the listing and the oracle on a chosen input",
            .example = beside_the_right_one(listing, input)};
}

}  // namespace stringlab::claims
