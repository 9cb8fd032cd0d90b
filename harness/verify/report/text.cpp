// A verdict as text, with every finding.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "harness/cases/case_json.hpp"
#include "harness/verify/assumptions.hpp"
#include "harness/verify/report/brief.hpp"
#include "harness/verify/report/parts.hpp"

namespace stringlab::verify {
namespace {

std::string labelled(std::string_view label, const std::string& value) {
    return value.empty() ? "" : fmt::format("    {:<10}{}\n", label, value);
}

std::string case_text(const Problem& problem, const Trial& trial) {
    return brief(to_line(trial_to_json(problem, trial)));
}

std::string finding_text(const Problem& problem, const Finding& finding, bool first) {
    const Outcome& outcome = finding.outcome;
    std::string text = first ? "" : "\n" + labelled("also", std::string(name_of(outcome.status)));
    text += labelled("finding",
                     outcome.message + (finding.target.empty() ? "" : " on " + finding.target));
    text += labelled("source", outcome.source);
    if (!finding.alone) {
        text += labelled("note",
                         "it fails only after other cases; look for state that outlives a call");
    }
    text += labelled("case", case_text(problem, finding.trial));
    text += labelled("expected", brief(finding.expected));
    text += labelled("actual", finding.actual.empty() ? "no answer" : brief(finding.actual));
    text += labelled("replay", finding.replay);
    text += labelled("whole", finding.case_file);
    if (finding.unproven_limit) {
        text += fmt::format(
            "    fails from {} at the latest; no range below that was shown to be right\n",
            fails_from(finding));
    }
    return text + labelled("needs", fmt::format("{}", fmt::join(names_of_needs(finding), ", ")));
}

/// As in "7, 12-14".
std::string line_ranges(const std::vector<std::size_t>& lines) {
    std::string text;
    for (std::size_t first = 0, last = 0; first < lines.size(); first = ++last) {
        while (last + 1 < lines.size() && lines[last + 1] == lines[last] + 1) ++last;
        text += fmt::format("{}{}", first > 0 ? ", " : "", lines[first]);
        if (last > first) text += fmt::format("-{}", lines[last]);
    }
    return text;
}

std::string declines_text(const Verdict& verdict) {
    std::string text =
        labelled("declines", fmt::format("{}", fmt::join(names_of_declines(verdict), "; ")));
    if (!verdict.declines.is_unexplained()) return text;
    const Problem& problem = *verdict.algorithm->problem;
    const DeclinedCase& declined = *verdict.declines.other;
    text += labelled("warning",
                     "it declines a case and answers one of the same sizes; a declined "
                     "case is not checked, unless --strict counts it as a finding");
    text += labelled("declined", case_text(problem, declined.trial));
    text += labelled("reason", declined.reason);
    return text + labelled("answered", case_text(problem, *declined.answered_twin));
}

std::string closing_text(const Verdict& verdict) {
    const Traits& traits = verdict.algorithm->traits();
    std::string text = declines_text(verdict);
    if (!traits.unwatched.empty()) {
        text += labelled("note", "not tried under the sanitizers: " + traits.unwatched);
    }
    if (!verdict.why_no_lines.empty()) {
        text +=
            labelled("note", "cannot tell which lines no case reached: " + verdict.why_no_lines);
    }
    if (verdict.unreached && !verdict.unreached->empty()) {
        text += labelled("unreached", traits.file + ":" + line_ranges(*verdict.unreached));
    }
    if (!verdict.sound || (verdict.findings.empty() && verdict.sound->is_whole())) return text;
    if (!verdict.findings.empty()) {
        std::string options =
            verdict.sound->is_whole() ? "" : " --assume '" + assumptions_of(*verdict.sound) + "'";
        if (verdict.slack > 0) options += fmt::format(" --slack {}", verdict.slack);
        text += labelled("passes", "with" + options);
    }
    return text + "    right for " + sound_range(verdict) + "\n";
}

}  // namespace

std::string text_of(const Verdict& verdict, std::size_t longest_name) {
    const Tally total = verdict.total();
    std::string text =
        fmt::format("{:<{}} {:<15}{:>7} cases, {} unsupported", verdict.algorithm->name(),
                    std::max<std::size_t>(longest_name, 26), name_of(verdict.status), total.cases,
                    total.unsupported);
    if (verdict.targets.size() > 1)
        text += fmt::format(", {} vector targets", verdict.targets.size());
    const Traits& traits = verdict.algorithm->traits();
    if (traits.compiled && verdict.watched_cases) {
        text += fmt::format(", {} under the sanitizers", *verdict.watched_cases);
    }
    if (verdict.status == Status::ok) text += ", " + extent_text(verdict);
    if (total.out_of_time) text += ", cut short by time";
    text += "\n" + labelled("finding", traits.broken);
    if (verdict.status == Status::unsupported && verdict.findings.empty())
        text += "    " + headline(verdict) + ", so it has not passed\n";
    for (const Finding& finding : verdict.findings) {
        text +=
            finding_text(*verdict.algorithm->problem, finding, &finding == verdict.findings.data());
    }
    const std::string closing = closing_text(verdict);
    return text + (verdict.findings.size() > 1 && !closing.empty() ? "\n" : "") + closing;
}

}  // namespace stringlab::verify
