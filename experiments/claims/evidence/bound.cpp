#include "experiments/claims/evidence/bound.hpp"

#include <fmt/format.h>

#include "harness/worst_case/finder.hpp"

namespace stringlab::claims {
namespace {

constexpr std::uint64_t effort = 10'000'000;

struct Reading {
    double value;
    double limit;
};

Reading read(const Bound& bound, const Case& input) {
    const Algorithm& subject = algorithm(bound.work.algorithm);
    const Run result = run(subject, input);
    Sizes sizes = sizes_of(input.query(), input.text.size());
    sizes.sigma = static_cast<double>(bound.small.symbols.size());
    sizes.matches = static_cast<double>(entries(*subject.problem, result.answer));
    return {static_cast<double>(result.counts(bound.work.phase)[bound.work.count]),
            bound.limit(sizes)};
}

Case hardest(const Bound& bound, const Bound::Size& size, bool lower) {
    return find_worst_case(algorithm(bound.work.algorithm),
                           {.n = size.n,
                            .m = size.m,
                            .z = size.z,
                            .symbols = std::string(bound.small.symbols),
                            .count = bound.work.count,
                            .phase = bound.work.phase,
                            .effort = effort,
                            .cheapest = lower})
        .input;
}

Evidence hold(const Bound& bound, bool lower) {
    if (bound.large.empty()) throw std::logic_error("a bound needs large sizes too");
    const Problem& problem = *algorithm(bound.work.algorithm).problem;
    const auto keeps = [lower](Reading r) {
        return lower ? r.value >= r.limit : r.value <= r.limit;
    };
    const std::string what =
        fmt::format("{} {} {}", bound.work.name(), lower ? "≥" : "≤", bound.formula);
    Evidence evidence = always(what, problem.name, bound.small,
                               [&](const Case& input) { return keeps(read(bound, input)); });
    if (!evidence.passed) return evidence;

    const std::string_view extreme = lower ? "cheapest" : "costliest";
    const bool over_n = bound.large.front().n != bound.large.back().n;
    const std::string variable = over_n ? "n" : "m";
    Line found{fmt::format("{} input found", extreme)};
    Line limit{std::string(bound.formula), Line::Kind::theory};
    for (const Bound::Size& size : bound.large) {
        const Case input = hardest(bound, size, lower);
        const Reading reading = read(bound, input);
        const auto x = static_cast<double>(over_n ? size.n : size.m);
        found.points.emplace_back(x, reading.value);
        limit.points.emplace_back(x, reading.limit);
        if (keeps(reading)) continue;
        evidence.passed = false;
        evidence.counterexample = {&problem, input};
        break;
    }
    evidence.measured += fmt::format(
        ", {} the {} found at {} = {} takes {} against {}", evidence.passed ? "and" : "but",
        extreme, variable, shown(found.points.back().first), shown(found.points.back().second),
        shown(limit.points.back().second));
    evidence.method += fmt::format(", then a search for the {} input at {} larger sizes", extreme,
                                   bound.large.size());
    evidence.series = {what, variable, std::string(name_of(bound.work.count)),
                       true, true,     {found, limit}};
    return evidence;
}

}  // namespace

Evidence at_most(const Bound& bound) { return hold(bound, false); }
Evidence at_least(const Bound& bound) { return hold(bound, true); }

}  // namespace stringlab::claims
