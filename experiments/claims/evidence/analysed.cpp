#include "experiments/claims/evidence/analysed.hpp"

#include <fmt/format.h>

#include <cmath>

#include "harness/analyze/analysis.hpp"

namespace stringlab::claims {
namespace {

analysis::Analysis analysed(const Work& work, const Scope& scope, bool extremes) {
    const Algorithm& subject = algorithm(work.algorithm);
    const generators::TextModel model = generators::uniform_model(scope.symbols);
    const analysis::PatternSet set =
        scope.patterns.empty() ? analysis::all_patterns(model, scope.m, subject.about.scan).value()
                               : analysis::PatternSet{.members = {{scope.patterns}}};
    return analysis::analyze(subject, set, model,
                             {.n = scope.n,
                              .count = work.count,
                              .parameters = {.k = scope.k},
                              .moments = !extremes,
                              .extremes = extremes});
}

}  // namespace

std::string Scope::text() const {
    std::string named;
    for (const std::string& pattern : patterns) named += pattern + ", ";
    return fmt::format("{}σ = {}, n = {}{}",
                       patterns.empty() ? fmt::format("all patterns with m = {}, ", m) : named,
                       symbols.size(), shown(static_cast<double>(n)),
                       k > 0 ? fmt::format(", k = {}", k) : "");
}

std::string exact_method(const std::string& scope) {
    return "exact, from the algorithm's automaton, over every text for " + scope +
           "; it proves nothing for other patterns";
}

double exact_mean(const Work& work, const Scope& scope) {
    return analysed(work, scope, false).moments.mean.value();
}

Evidence mean_is(const Work& work, const Scope& scope, double expected) {
    const double mean = exact_mean(work, scope);
    const bool passed = std::abs(mean - expected) < 0.005;
    return {.passed = passed,
            .measured = fmt::format("the exact mean {}, σ = {}: {:.2f}{}", work.name(),
                                    scope.symbols.size(), mean,
                                    passed ? "" : fmt::format(", not {:.2f}", expected)),
            .method = exact_method(scope.text())};
}

Evidence maximum_is(const Work& work, const Scope& scope, double expected) {
    Evidence evidence = exactly("the proven maximum of the " + work.name(),
                                static_cast<double>(analysed(work, scope, true).max), expected);
    evidence.method = exact_method(scope.text());
    return evidence;
}

}  // namespace stringlab::claims
