#include <fmt/format.h>
#include <fmt/ranges.h>

#include "harness/plugin/build/preprocessed.hpp"
#include "harness/verify/assumptions.hpp"
#include "harness/verify/report/parts.hpp"

namespace stringlab::verify {
namespace {

/// As in "m = 13, n = 12, k = 3".
std::string sizes_and_parameters(const Problem& problem, const Trial& trial) {
    std::vector<std::string_view> sizes = lengths_of(problem);
    for (const std::string_view name : numeric_parameters(problem)) sizes.push_back(name);
    std::vector<std::string> phrases;
    phrases.reserve(sizes.size());
    for (const std::string_view size : sizes)
        phrases.push_back(fmt::format("{} = {}", size, extent_of(problem, trial, size).most));
    for (const std::string_view name : other_parameters(problem)) {
        if (!has_default(problem, trial.input, name))
            phrases.push_back(fmt::format("{} other than the default", name));
    }
    return fmt::format("{}", fmt::join(phrases, ", "));
}

}  // namespace

std::string headline(const Verdict& verdict) {
    const std::vector<std::string_view> broken =
        plugin::lines_of(verdict.algorithm->traits().broken);
    for (const std::string_view line : broken) {
        if (line.find("error: ") != line.npos) return std::string(line);
    }
    if (!broken.empty()) return std::string(broken[0]);
    if (verdict.all_assumed_away) return "no case that can be checked meets the assumptions";
    if (verdict.findings.empty())
        return verdict.status == Status::unsupported ? "it answered no case" : "";
    const Finding& first = verdict.findings[0];
    std::string text = first.outcome.message;
    if (!first.outcome.source.empty()) text += " at " + first.outcome.source;
    if (!first.needs.empty())
        text += fmt::format(" (needs {})", fmt::join(names_of_needs(first), ", "));
    if (first.unproven_limit)
        text += fmt::format(" (fails from {} at the latest)", fails_from(first));
    return text;
}

std::vector<std::string> names_of_needs(const Finding& finding) {
    std::vector<std::string> names;
    names.reserve(finding.needs.size());
    for (const Corner& corner : finding.needs) names.push_back(corner.name());
    return names;
}

std::string fails_from(const Finding& finding) {
    if (!finding.unproven_limit) return {};
    return fmt::format("{} = {}", finding.unproven_limit->what, finding.unproven_limit->value + 1);
}

std::vector<std::pair<std::string_view, std::size_t>> sizes_tried(const Verdict& verdict) {
    std::vector<std::pair<std::string_view, std::size_t>> sizes;
    for (const std::string_view size : lengths_of(*verdict.algorithm->problem))
        sizes.emplace_back(size, verdict.tried.of(size));
    return sizes;
}

std::string extent_text(const Verdict& verdict) {
    const auto sizes = sizes_tried(verdict);
    std::string text = "up to ";
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        if (i > 0) text += i + 1 == sizes.size() ? " and " : ", ";
        text += fmt::format("{} = {}", sizes[i].first, sizes[i].second);
    }
    return text;
}

std::string sound_range(const Verdict& verdict) {
    if (!verdict.sound) return {};
    std::string text =
        verdict.sound->is_whole() ? "the cases tried" : description_of(*verdict.sound);
    if (verdict.slack > 0) {
        text +=
            fmt::format(", with {} byte{} of slack", verdict.slack, verdict.slack > 1 ? "s" : "");
    }
    if (verdict.total().unsupported > 0) text += ", where it does not decline";
    return text + (verdict.sound->is_whole() ? ", " : "; tried ") + extent_text(verdict);
}

std::vector<std::string> names_of_declines(const Verdict& verdict) {
    const Declines& declines = verdict.declines;
    std::vector<std::string> names;
    names.reserve(declines.corners.size() + 1);
    for (const DeclinedCorner& declined : declines.corners)
        names.push_back((declined.always ? "" : "some cases with ") + declined.corner.name());
    if (declines.is_unexplained()) {
        names.emplace_back("some cases that no alphabet, size or parameter explains");
    } else if (declines.other) {
        names.push_back(
            fmt::format("some combinations, such as ({})",
                        sizes_and_parameters(*verdict.algorithm->problem, declines.other->trial)));
    }
    return names;
}

}  // namespace stringlab::verify
