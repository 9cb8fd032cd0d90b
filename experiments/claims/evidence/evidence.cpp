#include "experiments/claims/evidence/evidence.hpp"

#include <fmt/format.h>

#include <cmath>

namespace stringlab::claims {

Evidence refuted(Evidence evidence) {
    evidence.passed = !evidence.passed;
    return evidence;
}

Evidence plotted(Evidence evidence, Series series) {
    evidence.series = std::move(series);
    return evidence;
}

Evidence exactly(std::string_view what, double measured, double expected) {
    Evidence evidence = exactly(what, shown(measured), shown(expected));
    evidence.passed = measured == expected;
    return evidence;
}

Evidence exactly(std::string_view what, const std::string& measured, std::string_view expected) {
    const bool same = measured == expected;
    return {.passed = same,
            .measured = same ? fmt::format("{}: {}", what, measured)
                             : fmt::format("{}: {}, not {}", what, measured, expected),
            .method = "exact values, taken from a run of the algorithm"};
}

Evidence about(std::string_view what, double measured, double expected, double tolerance) {
    const bool near = std::abs(measured - expected) <= tolerance * std::abs(expected);
    return {.passed = near,
            .measured = fmt::format("{}: {}, {}within {:g}% of {}", what, shown(measured),
                                    near ? "" : "not ", 100 * tolerance, shown(expected)),
            .method = "a rounded figure, held to the tolerance shown"};
}

std::string shown(double number) {
    const double size = std::abs(number);
    if (size < 1000 || !(size < 1e15)) return fmt::format("{:.4g}", number);
    const auto whole = static_cast<std::uint64_t>(std::llround(size));
    return fmt::format("{}{}", number < 0 ? "-" : "", fmt::group_digits(whole));
}

}  // namespace stringlab::claims
