// Tests whether a finding is caused by a size.
//
// A real limit is sharp: just beyond it fresh cases fail often, and at it none does. A fault that
// strikes by chance also has a smallest case that shrinking finds, but fresh cases of that size
// seldom fail, or those one smaller fail as well.

#include <algorithm>
#include <bit>

#include "harness/verify/drawing.hpp"
#include "harness/verify/needs.hpp"

namespace stringlab::verify {
namespace {

/// Most bugs take a few symbols to show. A smallest case within so many of the least is no limit.
constexpr std::size_t symbols_for_any_bug = 4;
/// If a shrunk string is still this long, its length is a likely cause.
constexpr std::size_t long_input = 32;
/// If the text is this many times as long as the pattern, n is suspected and not m.
constexpr std::size_t long_text_factor = 4;

constexpr std::size_t trials_at_a_size = 400;
constexpr std::size_t failures_for_a_sharp_limit = 3;
/// A lower limit on m needs this many lengths in a row on which nothing fails.
constexpr std::size_t clean_lengths_for_a_limit = 3;

/// The subject's range with only letters and the finding's own symbols. Other symbols may have
/// faults of their own, which look the same.
Range with_plain_symbols(const Subject& subject, const Finding& finding) {
    const Symbols plain = letters() | symbols_of(*subject.algorithm->problem, finding.trial);
    Range range = subject.range;
    if ((plain & range.symbols()).count() >= 2) range.exclude(Corner::outside(plain));
    return range;
}

/// Runs fresh trials that are like the finding's, but have the given size.
Evidence probe_size(const Subject& subject, const Finding& finding, std::string_view size,
                    std::size_t value, std::size_t enough = 1) {
    const Range range = with_plain_symbols(subject, finding).with_limits(size, value, value);
    const TrialSeries series = trials_like(*subject.algorithm->problem, finding.trial, range);
    const std::size_t count = affordable_trials(subject, finding.trial.input, trials_at_a_size);
    return probe(subject, finding.outcome, count, series, enough);
}

bool fails_often(const Subject& subject, const Finding& finding, std::string_view size,
                 std::size_t value) {
    const Evidence evidence = probe_size(subject, finding, size, value, failures_for_a_sharp_limit);
    return evidence.alike.size() >= failures_for_a_sharp_limit;
}

/// The size that shrinking could not bring down, if there is one.
std::optional<Corner> suspected_limit(const Subject& subject, const Case& input) {
    const std::size_t m = longest_pattern(input);
    const std::size_t n = input.text.size();
    const std::size_t z = input.patterns.size();
    const std::size_t least_m = std::max<std::size_t>(subject.range.least(size_m).value_or(1), 1);
    const std::size_t least_n = subject.range.least(size_n).value_or(0);
    if (z > subject.range.least(size_z).value_or(0) + symbols_for_any_bug)
        return Corner::above(size_z, z - 1);
    if (n >= least_n + long_input && n > long_text_factor * m) return Corner::above(size_n, n - 1);
    const bool ordinary = has_ordinary_sizes(*subject.algorithm->problem, input);
    if (m >= (ordinary ? least_m + symbols_for_any_bug : std::max(least_m + 1, long_input)))
        return Corner::above(size_m, m - 1);
    return std::nullopt;
}

/// The trial with a symbol repeated at the start or the end of all its strings, until m is reached.
std::vector<Trial> padded_to(std::size_t m, const Trial& trial) {
    std::vector<Trial> longer;
    const std::string& pattern = trial.input.patterns[0];
    const std::size_t more = m - pattern.size();
    for (const bool at_end : {true, false}) {
        Case& input = longer.emplace_back(trial).input;
        const char symbol = at_end ? pattern.back() : pattern.front();
        input.patterns[0].insert(at_end ? pattern.size() : 0, more, symbol);
        input.text.insert(at_end ? input.text.size() : 0, more, symbol);
    }
    return longer;
}

}  // namespace

void diagnose_upper_limit(const Subject& subject, const Finding& finding, Diagnosis& diagnosis) {
    const std::optional<Corner> limit = suspected_limit(subject, finding.trial.input);
    if (!limit) return;
    Evidence at_the_limit = probe_size(subject, finding, limit->what, limit->value);
    if (!at_the_limit.alike.empty()) {
        diagnosis.refutation = std::move(at_the_limit.alike[0]);
    } else if (fails_often(subject, finding, limit->what, limit->value + 1)) {
        return diagnosis.needs.push_back(*limit);
    }
    diagnosis.unproven_limit = limit;
}

void diagnose_lower_limit(const Subject& subject, const Finding& finding, Diagnosis& diagnosis) {
    const Problem& problem = *subject.algorithm->problem;
    // Only a single literal pattern has one length that tells how long a match is.
    if (problem.spell != nullptr || problem.form == Form::many_patterns ||
        problem.form == Form::one_string) {
        return;
    }
    if (!finding.trial.earlier.empty() || finding.trial.gap > 0) return;
    const std::size_t most = std::min(long_input, subject.range.most(size_m).value_or(SIZE_MAX));
    const auto is_clean = [&](std::size_t m) {
        return probe(subject, finding.outcome, padded_to(m, finding.trial)).alike.empty() &&
               probe_size(subject, finding, size_m, m).is_clean();
    };
    std::size_t sound = longest_pattern(finding.trial.input) + 1;
    // Most failures have no such length, which a few leaps show.
    std::size_t leap = sound;
    while (leap <= most && !is_clean(leap)) leap = std::bit_ceil(leap + 1);
    if (leap > most) return;
    for (std::size_t m = sound; m < sound + clean_lengths_for_a_limit && m <= most; ++m) {
        if (m != leap && !is_clean(m)) sound = m + 1;
    }
    if (sound <= most && fails_often(subject, finding, size_m, sound - 1))
        diagnosis.needs.push_back(Corner::below(size_m, sound));
}

void diagnose_odd_sizes(const Subject& subject, const Finding& finding, Diagnosis& diagnosis) {
    const Problem& problem = *subject.algorithm->problem;
    const Case& input = finding.trial.input;
    const bool has_pattern = problem.form != Form::one_string;
    Corner corner{Corner::Kind::m_above_n};
    if (has_pattern && longest_pattern(input) == 0) {
        corner = Corner::below(size_m, 1);
    } else if (input.text.empty() && (problem.form == Form::pair || !has_pattern)) {
        corner = Corner::below(size_n, 1);
    }
    Range without = with_plain_symbols(subject, finding);
    without.exclude(corner);
    // Only the text may grow. Shorter patterns could pass for another reason.
    if (const std::size_t m = longest_pattern(input); m > 0 && problem.form != Form::many_patterns)
        without = without.with_limits(size_m, m, m);
    if (without.is_empty()) return;
    Trial model = finding.trial;
    model.input.text.resize(std::max(input.text.size(), longest_pattern(input)),
                            without.alphabet().front());
    const std::size_t count = affordable_trials(subject, model.input, trials_at_a_size);
    Evidence evidence =
        probe(subject, finding.outcome, count, trials_like(problem, model, without));
    if (evidence.is_clean()) {
        diagnosis.needs.push_back(corner);
    } else if (!evidence.alike.empty() && !diagnosis.refutation) {
        diagnosis.refutation = std::move(evidence.alike[0]);
    }
}

}  // namespace stringlab::verify
