#include "harness/verify/report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "harness/cases/case_json.hpp"

namespace stringlab::verify {
namespace {

/// The replay command has the case whole, so the lines above it may be short.
std::string abridged(const std::string& json) {
    constexpr std::size_t most = 300;
    if (json.size() <= most) return json;
    std::size_t end = most;
    while ((static_cast<Byte>(json[end]) & 0xc0) == 0x80) --end;
    return fmt::format("{}... ({} bytes)", json.substr(0, end), json.size());
}

Json counterexample_of(const Problem& problem, const Finding& finding) {
    Json json = trial_to_json(problem, finding.trial);
    if (!finding.expected.empty()) json["expect"] = Json::parse(finding.expected);
    return json;
}

Json json_of(const Verdict& verdict) {
    const Tally total = verdict.total();
    Json json{{"algorithm", verdict.algorithm->name()},
              {"status", name_of(verdict.status)},
              {"cases", total.cases},
              {"unsupported", total.unsupported},
              {"counterexample", nullptr}};
    if (const std::optional<Finding>& finding = verdict.finding) {
        json["counterexample"] = counterexample_of(*verdict.algorithm->problem, *finding);
        json["message"] = finding->outcome.message;
        if (!finding->expected.empty()) json["expected"] = Json::parse(finding->expected);
        if (!finding->actual.empty()) json["actual"] = Json::parse(finding->actual);
        json["replay"] = verdict.replay;
    }
    if (!verdict.targets.empty()) json["vector_targets"] = verdict.targets;
    for (const Tally& tally : verdict.stages) {
        json["stages"].push_back({{"stage", tally.stage},
                                  {"cases", tally.cases},
                                  {"unsupported", tally.unsupported},
                                  {"out_of_time", tally.out_of_time}});
    }
    return json;
}

}  // namespace

std::string counterexample_line(const Verdict& verdict) {
    if (!verdict.finding) return {};
    return to_line(counterexample_of(*verdict.algorithm->problem, *verdict.finding));
}

std::string to_text(const Verdict& verdict) {
    const Tally total = verdict.total();
    std::string text =
        fmt::format("{:<27}{:<15}{:>7} cases, {} unsupported", verdict.algorithm->name() + " ",
                    name_of(verdict.status), total.cases, total.unsupported);
    if (verdict.targets.size() > 1)
        text += fmt::format(", {} vector targets", verdict.targets.size());
    if (total.out_of_time) text += ", cut short by time";
    text += "\n";
    if (verdict.status == Status::unsupported)
        text += "    it answered no case, so it has not passed\n";
    if (!verdict.finding) return text;

    const Finding& finding = *verdict.finding;
    const auto add = [&](std::string_view label, const std::string& value) {
        if (!value.empty()) text += fmt::format("    {:<10}{}\n", label, value);
    };
    add("finding",
        finding.outcome.message + (finding.target.empty() ? "" : " on " + finding.target));
    if (!finding.alone)
        add("note", "it fails only after other cases; look for state that outlives a call");
    add("case", abridged(to_line(trial_to_json(*verdict.algorithm->problem, finding.trial))));
    add("expected", abridged(finding.expected));
    add("actual", finding.actual.empty() ? "no answer" : abridged(finding.actual));
    add("replay", verdict.replay);
    return text;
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
