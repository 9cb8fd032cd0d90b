#include "harness/analyze/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <nlohmann/json.hpp>

#include "harness/cases/case_json.hpp"

namespace stringlab::analysis {
namespace {

std::string fraction_text(const Fraction& fraction) {
    return fraction.below == 1 ? std::to_string(fraction.above)
                               : fmt::format("{}/{}", fraction.above, fraction.below);
}

std::string scope(const Analysis& analysis) {
    switch (analysis.patterns) {
        case PatternSet::Kind::given:
            return fmt::format("exact, from an automaton of {} states", analysis.states);
        case PatternSet::Kind::all:
            return fmt::format("exact over all {} patterns{}, from automata of up to {} states",
                               analysis.analysed, analysis.up_to_renaming ? " up to renaming" : "",
                               analysis.states);
        default:
            return fmt::format("sampled: {} patterns, each exact; others may cost more or less",
                               analysis.analysed);
    }
}

Json heading(const Algorithm& algorithm, const Request& request, const char* status) {
    return {{"algorithm", algorithm.name()},
            {"count", name_of(request.count)},
            {"n", request.n},
            {"status", status}};
}

/// Rounding must not carry a mean past an extreme. With `absent`, the maximum does not bound it.
Moments within_extremes(Moments moments, const Request& request, const Analysis& analysis) {
    moments.mean = std::max(moments.mean, static_cast<double>(analysis.min));
    if (request.absent) return moments;
    moments.mean = std::min(moments.mean, static_cast<double>(analysis.max));
    moments.rate = std::min(moments.rate, analysis.max_rate.value());
    return moments;
}

}  // namespace

double rounded(double value) {
    const std::string digits =
        std::abs(value) < 1e11 ? fmt::format("{:.12g}", value) : fmt::format("{:.1f}", value);
    return std::strtod(digits.c_str(), nullptr);
}

std::string analysis_text(const Algorithm& algorithm, const Request& request,
                          const Analysis& analysis) {
    std::string text = fmt::format("{}: {} in the search phase, n = {}\n{}\n", algorithm.name(),
                                   name_of(request.count), request.n, scope(analysis));
    const auto line = [&](const char* name, const std::string& value, const std::string& remark) {
        text += remark.empty() ? fmt::format("{:<10}{}\n", name, value)
                               : fmt::format("{:<10}{:<16}  {}\n", name, value, remark);
    };
    const Moments moments = within_extremes(analysis.moments, request, analysis);
    line("mean", fmt::format("{:.4f}", moments.mean),
         fmt::format("{:.5f} a symbol in long texts", moments.rate));
    if (analysis.standard_error) {
        line("", fmt::format("± {:.4f}", *analysis.standard_error), "its standard error");
    }
    line("variance", fmt::format("{:.3f}", moments.variance), "");
    const bool sampled = analysis.patterns == PatternSet::Kind::sampled;
    const std::string at_least = sampled ? "≥ " : "";
    line("min", (sampled ? "≤ " : "") + std::to_string(analysis.min), "");
    line("max", at_least + std::to_string(analysis.max),
         at_least + fraction_text(analysis.max_rate) + " a symbol in long texts" +
             (request.absent ? ", without a match" : ""));
    if (analysis.floor) line("floor", "", fmt::format("{:.5f} reads a symbol", *analysis.floor));
    if (request.distribution) {
        line("cost", "probability", "");
        for (const auto& [cost, share] : analysis.distribution) {
            text += fmt::format("{:<9} {:.6g}\n", cost, share);
        }
    }
    constexpr std::uint64_t longest_shown = 2000;
    if (request.n <= longest_shown) {
        text += case_line(*algorithm.problem, analysis.worst) + "\n";
    } else if (request.n <= longest_case) {
        text += fmt::format("--json gives a case that costs {}\n",
                            sampled ? std::to_string(analysis.max) : "the maximum");
    }
    return text;
}

std::string analysis_document(const Algorithm& algorithm, const Request& request,
                              const Analysis& analysis) {
    Json document = heading(algorithm, request, "ok");
    if (analysis.patterns != PatternSet::Kind::given) {
        document["patterns"] = name_of(analysis.patterns);
        document["analysed"] = analysis.analysed;
        document["up_to_renaming"] = analysis.up_to_renaming;
    }
    document["states"] = analysis.states;
    const Moments& exact = analysis.moments;
    const Moments moments = within_extremes(
        {rounded(exact.mean), rounded(exact.variance), rounded(exact.rate)}, request, analysis);
    document["mean"] = moments.mean;
    if (analysis.standard_error) document["standard_error"] = rounded(*analysis.standard_error);
    document["variance"] = moments.variance;
    document["min"] = analysis.min;
    document["max"] = analysis.max;
    if (request.absent) document["absent"] = true;
    document["mean_per_symbol"] = moments.rate;
    document["max_per_symbol"] = analysis.max_rate.value();
    document["max_per_symbol_fraction"] = {analysis.max_rate.above, analysis.max_rate.below};
    if (analysis.floor) document["floor_per_symbol"] = rounded(*analysis.floor);
    if (request.n <= longest_case) {
        document["case"] = case_to_json(*algorithm.problem, analysis.worst);
    }
    if (request.distribution) {
        Json& list = document["distribution"] = Json::array();
        for (const auto& [cost, share] : analysis.distribution) list.push_back({cost, share});
    }
    return to_line(document) + "\n";
}

std::string unsupported_document(const Algorithm& algorithm, const Request& request,
                                 const std::string& cause) {
    Json document = heading(algorithm, request, "unsupported");
    document["message"] = cause;
    return to_line(document) + "\n";
}

}  // namespace stringlab::analysis
