// A verdict as JSON, as schemas/verify.schema.json describes it.

#include <nlohmann/json.hpp>

#include "harness/cases/case_json.hpp"
#include "harness/verify/assumptions.hpp"
#include "harness/verify/report/parts.hpp"
#include "harness/verify/report/report.hpp"

namespace stringlab::verify {
namespace {

Json counterexample_of(const Problem& problem, const Finding& finding) {
    Json json = trial_to_json(problem, finding.trial);
    if (!finding.expected.empty()) json["expect"] = Json::parse(finding.expected);
    return json;
}

void add_finding(const Problem& problem, const Finding& finding, Json& json) {
    json["counterexample"] = counterexample_of(problem, finding);
    json["message"] = finding.outcome.message;
    if (!finding.expected.empty()) json["expected"] = Json::parse(finding.expected);
    if (!finding.actual.empty()) json["actual"] = Json::parse(finding.actual);
    json["replay"] = finding.replay;
}

void add_what_was_watched(const Verdict& verdict, Json& json) {
    const Traits& traits = verdict.algorithm->traits();
    if (!traits.unwatched.empty()) json["no_sanitizers"] = traits.unwatched;
    if (traits.compiled && verdict.watched_cases) json["sanitized_cases"] = *verdict.watched_cases;
    if (verdict.unreached) json["unreached"] = *verdict.unreached;
    if (!verdict.why_no_lines.empty()) json["no_unreached"] = verdict.why_no_lines;
}

void add_what_was_tried(const Verdict& verdict, Json& json) {
    json["tried_up_to"] = Json::object();
    for (const auto& [size, largest] : sizes_tried(verdict))
        json["tried_up_to"][std::string(size)] = largest;
    json["declines"] = names_of_declines(verdict);
    if (!verdict.declines.is_unexplained()) return;
    const Problem& problem = *verdict.algorithm->problem;
    const DeclinedCase& declined = *verdict.declines.other;
    json["unexplained_decline"] = {{"case", trial_to_json(problem, declined.trial)},
                                   {"message", declined.reason},
                                   {"answered", trial_to_json(problem, *declined.answered_twin)}};
}

Json json_of(const Verdict& verdict) {
    const Problem& problem = *verdict.algorithm->problem;
    const Traits& traits = verdict.algorithm->traits();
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
        if (finding.unproven_limit) one["fails_from"] = fails_from(finding);
        json["findings"].push_back(std::move(one));
    }
    json["right_for"] = nullptr;
    if (verdict.sound) {
        json["right_for"] = {{"text", sound_range(verdict)},
                             {"assume", assumptions_of(*verdict.sound)},
                             {"slack", verdict.slack}};
    }
    add_what_was_tried(verdict, json);
    if (!traits.file.empty()) json["file"] = traits.file;
    add_what_was_watched(verdict, json);
    return json;
}

}  // namespace

std::string json_line_of(const Verdict& verdict) { return to_line(json_of(verdict)); }

std::string counterexample_line(const Problem& problem, const Finding& finding) {
    return to_line(counterexample_of(problem, finding));
}

}  // namespace stringlab::verify
