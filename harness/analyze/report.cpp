#include "harness/analyze/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <nlohmann/json.hpp>

#include "harness/analyze/digits.hpp"
#include "harness/cases/case_json.hpp"

namespace stringlab::analysis {
namespace {

std::string fraction_text(const Fraction& fraction) {
    return fraction.denominator == 1
               ? std::to_string(fraction.numerator)
               : fmt::format("{}/{}", fraction.numerator, fraction.denominator);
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

/// Rounding must not carry the rate past the maximum's, as it would where both are 2/3. That
/// fraction has more digits than 12, so it stands in only if they are all the rate's own.
void keep_rate_below_maximum(Json& document, const Analysis& analysis) {
    const double highest = analysis.max_rate.value();
    if (document.value("mean_per_symbol", 0.0) <= highest) return;
    const double distance = (analysis.moments.rate - highest).magnitude();
    if (distance < highest * std::numeric_limits<double>::epsilon()) {
        document["mean_per_symbol"] = highest;
    } else {
        set_figure(document, "mean_per_symbol", analysis.moments.rate, Rounding::down);
    }
}

}  // namespace

void add_moments(Json& object, const Analysis& analysis) {
    set_figure(object, "mean", analysis.moments.mean);
    if (analysis.standard_error) set_figure(object, "standard_error", *analysis.standard_error);
    set_figure(object, "variance", analysis.moments.variance);
    const Ball& rate = analysis.moments.rate;
    const bool is_zero = rate.magnitude() < 1e-12;
    if (is_zero || significant(rate, 1)) set_figure(object, "mean_per_symbol", rate);
}

Json distribution_to_json(const Analysis& analysis, double least) {
    constexpr int digits = 12;
    Json list = Json::array();
    for (const auto& [cost, probability] : analysis.distribution) {
        if (probability.value() < least) continue;
        if (const auto value = significant(probability, digits)) list.push_back({cost, *value});
    }
    return list;
}

std::string analysis_text(const Algorithm& algorithm, const Request& request,
                          const Analysis& analysis) {
    std::string text = fmt::format("{}: {} in the search phase, n = {}\n{}\n", algorithm.name(),
                                   name_of(request.count), request.n, scope(analysis));
    const auto line = [&](const char* name, const std::string& value, const std::string& remark) {
        text += remark.empty() ? fmt::format("{:<10}{}\n", name, value)
                               : fmt::format("{:<10}{:<16}  {}\n", name, value, remark);
    };
    const Moments& moments = analysis.moments;
    line("mean", fixed_text(moments.mean, 4),
         fixed_text(moments.rate, 5) + " a symbol in long texts");
    if (analysis.standard_error) {
        line("", "± " + fixed_text(*analysis.standard_error, 4), "its standard error");
    }
    line("variance", fixed_text(moments.variance, 3), "");
    const bool sampled = analysis.patterns == PatternSet::Kind::sampled;
    const std::string at_least = sampled ? "≥ " : "";
    line("min", (sampled ? "≤ " : "") + std::to_string(analysis.min), "");
    line("max", at_least + std::to_string(analysis.max),
         at_least + fraction_text(analysis.max_rate) + " a symbol in long texts" +
             (request.absent ? ", without a match" : ""));
    if (analysis.floor) line("floor", "", fixed_text(*analysis.floor, 5) + " reads a symbol");
    if (request.distribution) {
        line("cost", "probability", "");
        for (const auto& [cost, probability] : analysis.distribution) {
            const std::optional<double> value = significant(probability, 6);
            if (value) text += fmt::format("{:<9} {:.6g}\n", cost, *value);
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
    add_moments(document, analysis);
    if (!request.absent) keep_rate_below_maximum(document, analysis);
    document["min"] = analysis.min;
    document["max"] = analysis.max;
    if (request.absent) document["absent"] = true;
    document["max_per_symbol"] = analysis.max_rate.value();
    document["max_per_symbol_fraction"] = {analysis.max_rate.numerator,
                                           analysis.max_rate.denominator};
    if (analysis.floor) set_figure(document, "floor_per_symbol", *analysis.floor);
    if (request.n <= longest_case) {
        document["case"] = case_to_json(*algorithm.problem, analysis.worst);
    }
    if (request.distribution) document["distribution"] = distribution_to_json(analysis, 0);
    return to_line(document) + "\n";
}

std::string unsupported_document(const Algorithm& algorithm, const Request& request,
                                 const std::string& cause) {
    Json document = heading(algorithm, request, "unsupported");
    document["message"] = cause;
    return to_line(document) + "\n";
}

}  // namespace stringlab::analysis
