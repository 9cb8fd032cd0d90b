#include "harness/verify/needs.hpp"

#include <algorithm>
#include <bit>

#include "harness/verify/drawing.hpp"
#include "harness/verify/fitting.hpp"

namespace stringlab::verify {
namespace {

/// How much to add to a size: nothing, at most `few`, or at most the size itself.
std::size_t draw_growth(std::size_t size, std::size_t few, Dice& dice) {
    if (dice.one_in(3)) return dice.below(1 + (size >> dice.below(4)));
    return dice.one_in(2) ? 0 : dice.below(few + 1);
}

/// A third of the trials keep the model's sizes. In the others, later texts may be longer and
/// longer.
Shape draw_shape_like(const Problem& problem, const Case& model, std::size_t index, Dice& dice) {
    constexpr std::size_t few = 3;
    Shape shape = Shape::of(model);
    if (problem.form == Form::one_string) shape.m = 1 + dice.below(1 + shape.n / 2);
    if (dice.one_in(3)) return shape;
    const bool pattern_fits = shape.m <= shape.n;
    const std::size_t extra_m = draw_growth(shape.m, few, dice);
    shape.m += extra_m;
    if (pattern_fits) shape.n += extra_m + draw_growth(shape.n, few + index / 4, dice);
    shape.z += draw_growth(shape.z - 1, 0, dice);
    if (dice.one_in(4)) shape.parameters = draw_parameters(problem, shape.m, dice);
    return shape;
}

}  // namespace

TrialSeries trials_like(const Problem& problem, const Trial& model, Range range) {
    const std::string own = plainest_first(symbols_of(problem, model) & range.symbols());
    return [&problem, model, own, range = std::move(range)](std::size_t index) {
        SeededDice dice(0, "like a finding", index);
        std::string symbols = draw_alphabet(range, dice);
        if (!own.empty() && dice.one_in(2)) {
            const char other = symbols.back();
            symbols = own;
            if (symbols.find(other) == std::string::npos && dice.one_in(2)) symbols += other;
            std::rotate(symbols.begin(), symbols.begin() + dice.below(symbols.size()),
                        symbols.end());
        }
        const Shape shape = draw_shape_like(problem, model.input, index, dice);
        std::optional<Trial> trial =
            draw_trial(problem, range, shape, symbols, content_at(index), dice);
        if (!trial) return trial;
        trial->gap = model.gap;
        trial->earlier.assign(model.earlier.size(), trial->input.text);
        return trial;
    };
}

std::optional<std::size_t> slack_for(Subject subject, const Trial& trial, const Outcome& failure) {
    if (!may_need_slack(failure)) return std::nullopt;
    const std::size_t least = std::bit_ceil(subject.slack + 1);
    const auto helps = [&](std::size_t slack) {
        subject.slack = slack;
        return probe(subject, failure, {trial}).alike.empty();
    };
    if (least > most_slack_tried || !helps(most_slack_tried)) return std::nullopt;
    std::size_t slack = least;
    while (slack < most_slack_tried && !helps(slack)) slack *= 2;
    return slack;
}

Diagnosis diagnose(const Subject& subject, const Finding& finding) {
    Diagnosis diagnosis;
    if (!finding.alone) return diagnosis;
    const bool ordinary = has_ordinary_sizes(*subject.algorithm->problem, finding.trial.input);
    diagnose_symbols(subject, finding, diagnosis);
    if (ordinary && diagnosis.needs.empty()) {
        if (const auto slack = slack_for(subject, finding.trial, finding.outcome))
            return {.needs = {{Corner::Kind::slack, *slack}}};
    }
    const bool needs_an_alphabet =
        !diagnosis.needs.empty() && diagnosis.needs[0].kind == Corner::Kind::foreign_symbols;
    diagnose_upper_limit(subject, finding, diagnosis);
    if (needs_an_alphabet && (diagnosis.needs.size() > 1 || diagnosis.unproven_limit)) {
        // A symbol that an algorithm cannot handle shows in a short case. Where it takes both
        // certain symbols and a certain length, as an overflowing sum does, other such pairs fail
        // too.
        if (!diagnosis.unproven_limit) diagnosis.unproven_limit = diagnosis.needs.back();
        diagnosis.needs.clear();
        return diagnosis;
    }
    if (!ordinary) {
        diagnose_odd_sizes(subject, finding, diagnosis);
    } else if (diagnosis.needs.empty() && !diagnosis.unproven_limit) {
        diagnose_lower_limit(subject, finding, diagnosis);
    }
    return diagnosis;
}

}  // namespace stringlab::verify
