#include "harness/verify/report/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "harness/cases/case_json.hpp"
#include "harness/plugin/build/preprocessed.hpp"
#include "harness/plugin/traits.hpp"
#include "harness/verify/report/brief.hpp"

namespace stringlab::verify {
namespace {

Json counterexample_of(const Problem& problem, const Finding& finding) {
    Json json = trial_to_json(problem, finding.trial);
    if (!finding.expected.empty()) json["expect"] = Json::parse(finding.expected);
    return json;
}

std::vector<std::string> names_of_needs(const Finding& finding) {
    std::vector<std::string> names;
    names.reserve(finding.needs.size());
    for (const Corner& corner : finding.needs) names.push_back(corner.name());
    return names;
}

void add_finding(const Problem& problem, const Finding& finding, Json& json) {
    json["counterexample"] = counterexample_of(problem, finding);
    json["message"] = finding.outcome.message;
    if (!finding.expected.empty()) json["expected"] = Json::parse(finding.expected);
    if (!finding.actual.empty()) json["actual"] = Json::parse(finding.actual);
    json["replay"] = finding.replay;
}

void add_what_was_watched(const Verdict& verdict, Json& json) {
    const plugin::Traits& traits = plugin::traits_of(*verdict.algorithm);
    if (!traits.unwatched.empty()) json["no_sanitizers"] = traits.unwatched;
    if (traits.compiled && verdict.watched_cases) json["sanitized_cases"] = *verdict.watched_cases;
    if (verdict.unreached) json["unreached"] = *verdict.unreached;
    if (!verdict.why_no_lines.empty()) json["no_unreached"] = verdict.why_no_lines;
}

Json json_of(const Verdict& verdict) {
    const Problem& problem = *verdict.algorithm->problem;
    const plugin::Traits& traits = plugin::traits_of(*verdict.algorithm);
    const Tally total = verdict.total();
    Json json{{"algorithm", verdict.algorithm->name()},
              {"status", name_of(verdict.status)},
              {"cases", total.cases},
              {"unsupported", total.unsupported},
              {"counterexample", nullptr}};
    if (!verdict.findings.empty()) add_finding(problem, verdict.findings[0], json);
    if (!traits.broken.empty()) json["message"] = traits.broken;
    if (verdict.all_assumed_away) json["message"] = headline(verdict);
    if (!verdict.targets.empty()) json["vector_targets"] = verdict.targets;
    json["stages"] = Json::array();
    for (const Tally& tally : verdict.stages) {
        json["stages"].push_back({{"stage", tally.stage},
                                  {"cases", tally.cases},
                                  {"unsupported", tally.unsupported},
                                  {"out_of_time", tally.out_of_time}});
    }
    json["findings"] = Json::array();
    for (const Finding& finding : verdict.findings) {
        Json one{{"status", name_of(finding.outcome.status)}};
        add_finding(problem, finding, one);
        one["needs"] = names_of_needs(finding);
        one["source"] = finding.outcome.source.empty() ? Json() : Json(finding.outcome.source);
        json["findings"].push_back(std::move(one));
    }
    json["right_for"] = nullptr;
    if (verdict.sound) {
        json["right_for"] = {{"text", sound_range(verdict)},
                             {"assume", verdict.sound->list()},
                             {"slack", verdict.slack}};
    }
    if (!traits.file.empty()) json["file"] = traits.file;
    add_what_was_watched(verdict, json);
    return json;
}

std::string labelled(std::string_view label, const std::string& value) {
    return value.empty() ? "" : fmt::format("    {:<10}{}\n", label, value);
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
    text += labelled("case", brief(to_line(trial_to_json(problem, finding.trial))));
    text += labelled("expected", brief(finding.expected));
    text += labelled("actual", finding.actual.empty() ? "no answer" : brief(finding.actual));
    text += labelled("replay", finding.replay);
    text += labelled("whole", finding.case_file);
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

std::string closing_text(const Verdict& verdict) {
    const plugin::Traits& traits = plugin::traits_of(*verdict.algorithm);
    std::string text;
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
            verdict.sound->is_whole() ? "" : " --assume '" + verdict.sound->list() + "'";
        if (verdict.slack > 0) options += fmt::format(" --slack {}", verdict.slack);
        text += labelled("passes", "with" + options);
    }
    return text + "    right for " + sound_range(verdict) + "\n";
}

}  // namespace

std::string counterexample_line(const Problem& problem, const Finding& finding) {
    return to_line(counterexample_of(problem, finding));
}

std::string sound_range(const Verdict& verdict) {
    if (!verdict.sound) return {};
    std::string text = verdict.sound->description();
    if (verdict.slack > 0) {
        text +=
            fmt::format(", with {} byte{} of slack", verdict.slack, verdict.slack > 1 ? "s" : "");
    }
    return verdict.total().unsupported > 0 ? text + ", where it does not decline" : text;
}

std::string headline(const Verdict& verdict) {
    const std::vector<std::string_view> broken =
        plugin::lines_of(plugin::traits_of(*verdict.algorithm).broken);
    for (const std::string_view line : broken) {
        if (line.find("error: ") != line.npos) return std::string(line);
    }
    if (!broken.empty()) return std::string(broken[0]);
    if (verdict.all_assumed_away) return "no case that can be checked meets the assumptions";
    if (verdict.status == Status::unsupported) return "it answered no case";
    if (verdict.findings.empty()) return {};
    const Finding& first = verdict.findings[0];
    std::string text = first.outcome.message;
    if (!first.outcome.source.empty()) text += " at " + first.outcome.source;
    if (!first.needs.empty())
        text += fmt::format(" (needs {})", fmt::join(names_of_needs(first), ", "));
    return text;
}

std::string to_text(const Verdict& verdict, std::size_t longest_name) {
    const Tally total = verdict.total();
    std::string text =
        fmt::format("{:<{}} {:<15}{:>7} cases, {} unsupported", verdict.algorithm->name(),
                    std::max<std::size_t>(longest_name, 26), name_of(verdict.status), total.cases,
                    total.unsupported);
    if (verdict.targets.size() > 1)
        text += fmt::format(", {} vector targets", verdict.targets.size());
    const plugin::Traits& traits = plugin::traits_of(*verdict.algorithm);
    if (traits.compiled && verdict.watched_cases) {
        text += fmt::format(", {} under the sanitizers", *verdict.watched_cases);
    }
    if (total.out_of_time) text += ", cut short by time";
    text += "\n" + labelled("finding", traits.broken);
    if (verdict.status == Status::unsupported)
        text += "    " + headline(verdict) + ", so it has not passed\n";
    for (const Finding& finding : verdict.findings) {
        text +=
            finding_text(*verdict.algorithm->problem, finding, &finding == verdict.findings.data());
    }
    const std::string closing = closing_text(verdict);
    return text + (verdict.findings.size() > 1 && !closing.empty() ? "\n" : "") + closing;
}

std::size_t passed(const std::vector<Verdict>& verdicts) {
    return std::ranges::count(verdicts, Status::ok, &Verdict::status);
}

std::string summary(const std::vector<Verdict>& verdicts) {
    return fmt::format("{} of {} passed\n", passed(verdicts), verdicts.size());
}

std::string to_json(const std::vector<Verdict>& verdicts, std::uint64_t seed) {
    std::string lines;
    for (const Verdict& verdict : verdicts) {
        lines += (lines.empty() ? "\n " : ",\n ") + to_line(json_of(verdict));
    }
    return fmt::format("{{\"seed\": {}, \"algorithms\": [{}]}}\n", seed, lines);
}

}  // namespace stringlab::verify
