#include "experiments/claims/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "harness/cases/case_json.hpp"

namespace stringlab::claims {
namespace {

using Lines = std::vector<std::string>;

/// The lectures reached us as text that a machine extracted, so a slip may be the copy's.
std::string stated(const Claim& claim) {
    return std::string(claim.stated) +
           (claim.recorded == Verdict::corrected ? " (as it reads in our copy)" : "");
}

/// Only evidence that passed bears out the recorded conclusion.
std::string_view conclusion(const Outcome& outcome) {
    return outcome.verdict == outcome.claim.recorded ? outcome.claim.conclusion : "";
}

Lines measured(const Outcome& outcome) {
    Lines lines;
    for (const Evidence& piece : outcome.findings) {
        const bool at_fault = outcome.verdict == Verdict::failed && !piece.passed;
        lines.push_back((at_fault ? "FAILED: " : "") + piece.measured);
    }
    return lines;
}

Lines methods(const Outcome& outcome) {
    Lines lines;
    for (const Evidence& piece : outcome.findings) {
        if (std::find(lines.begin(), lines.end(), piece.method) != lines.end()) continue;
        lines.push_back(piece.method);
    }
    return lines;
}

std::string joined(const Lines& lines, std::string_view separator) {
    std::string text;
    for (const std::string& line : lines) text.append(text.empty() ? "" : separator).append(line);
    return text;
}

/// Counts stay whole. Other numbers keep six digits, on which all mathematics libraries agree.
Json coordinate(double value) {
    if (value == std::floor(value) && std::abs(value) < 1e15) return std::llround(value);
    return Json::parse(fmt::format("{:.6g}", value));
}

Json to_json(const Series& series) {
    Json lines = Json::array();
    for (const Line& line : series.lines) {
        Json points = Json::array();
        for (const auto& [x, y] : line.points) points.push_back({coordinate(x), coordinate(y)});
        constexpr std::array kinds{"measured", "theory", "rival"};
        lines.push_back({{"label", line.label},
                         {"kind", kinds.at(static_cast<std::size_t>(line.kind))},
                         {"points", points}});
    }
    return {{"title", series.title}, {"x_label", series.x_label}, {"y_label", series.y_label},
            {"log_x", series.log_x}, {"log_y", series.log_y},     {"lines", lines}};
}

Json to_json(const Outcome& outcome) {
    const Claim& claim = outcome.claim;
    Json object{{"id", claim.id},
                {"lecture", {{"author", claim.lecture.author}, {"title", claim.lecture.title}}},
                {"statement", claim.statement},
                {"verdict", name_of(outcome.verdict)},
                {"stated", stated(claim)},
                {"measured", joined(measured(outcome), "; ")},
                {"method", joined(methods(outcome), "; ")}};
    if (!conclusion(outcome).empty()) object["conclusion"] = conclusion(outcome);
    Json series = Json::array();
    for (const Evidence& piece : outcome.findings) {
        if (piece.series) series.push_back(to_json(*piece.series));
        if (!piece.counterexample || object.contains("counterexample")) continue;
        object["counterexample"] =
            case_to_json(*piece.counterexample->problem, piece.counterexample->input);
    }
    object["series"] = series;
    for (const auto& [label, file] : outcome.pages) {
        object["pages"].push_back({{"label", label}, {"file", file}});
    }
    return object;
}

}  // namespace

std::string outcome_text(const Outcome& outcome) {
    const Claim& claim = outcome.claim;
    std::string text = fmt::format("{}: {}\n", claim.id, name_of(outcome.verdict));
    const auto add = [&](std::string_view label, const Lines& lines) {
        for (const std::string& line : lines) {
            if (!line.empty()) text += fmt::format("  {:<10}{}\n", std::exchange(label, ""), line);
        }
    };
    add("lecture", {fmt::format("{}, {}", claim.lecture.author, claim.lecture.title)});
    add("claim", {std::string(claim.statement)});
    add("stated", {stated(claim)});
    add("measured", measured(outcome));
    for (const Evidence& piece : outcome.findings) {
        if (!piece.counterexample) continue;
        add("fails on", {case_line(*piece.counterexample->problem, piece.counterexample->input)});
    }
    add("so", {std::string(conclusion(outcome))});
    add("method", methods(outcome));
    return text;
}

std::string verdict_count(const std::vector<Outcome>& outcomes) {
    Lines parts;
    for (const Verdict verdict : {Verdict::holds, Verdict::corrected, Verdict::answered,
                                  Verdict::skipped, Verdict::failed}) {
        const auto count = std::count_if(outcomes.begin(), outcomes.end(), [&](const Outcome& one) {
            return one.verdict == verdict;
        });
        const bool plural = verdict == Verdict::holds && count != 1;
        parts.push_back(fmt::format("{} {}", count, plural ? "hold" : name_of(verdict)));
    }
    return fmt::format("{} claim{}: {}\n", outcomes.size(), outcomes.size() == 1 ? "" : "s",
                       joined(parts, ", "));
}

std::string claims_document(const std::vector<Outcome>& outcomes) {
    Lines lines;
    for (const Outcome& outcome : outcomes) lines.push_back(to_line(to_json(outcome)));
    return "{\"format\":\"stringlab-claims\",\"version\":1,\"claims\":[\n" + joined(lines, ",\n") +
           "\n]}\n";
}

}  // namespace stringlab::claims
