#include "experiments/claims/evidence/metric.hpp"

#include <fmt/format.h>

#include <cmath>

#include "experiments/claims/evidence/runs.hpp"

namespace stringlab::claims {

Evidence is_metric(std::string_view name, const std::vector<std::string>& strings,
                   const Parameters& parameters) {
    const std::size_t size = strings.size();
    const auto pair = [&](std::size_t x, std::size_t y) {
        return Case{{strings[x]}, strings[y], parameters};
    };
    std::vector d(size, std::vector<double>(size));
    for (std::size_t x = 0; x < size; ++x) {
        for (std::size_t y = 0; y < size; ++y) d[x][y] = number(name, pair(x, y));
    }

    Evidence evidence{
        .method = fmt::format(
            "the axioms of a metric, on all {} strings of {} to {} symbols over a small alphabet",
            size, strings.at(0).size(), strings.back().size())};
    const auto broken = [&](std::string_view axiom, std::size_t x, std::size_t y) {
        evidence.measured = fmt::format("{} breaks {}: d({}, {}) = {}", name, axiom, strings[x],
                                        strings[y], d[x][y]);
        evidence.counterexample = {algorithm(name).problem, pair(x, y)};
        return evidence;
    };
    for (std::size_t y = 0; y < size; ++y) {
        for (std::size_t x = 0; x <= y; ++x) {
            if ((d[x][y] == 0) != (x == y)) return broken("definiteness", x, y);
            if (d[x][y] != d[y][x]) return broken("symmetry", x, y);
            for (std::size_t via = 0; via < size; ++via) {
                if (d[x][y] <= d[x][via] + d[via][y]) continue;
                return broken("the triangle inequality by way of " + strings[via], x, y);
            }
        }
    }
    evidence.passed = true;
    evidence.measured =
        fmt::format("{} is definite, symmetric and obeys the triangle inequality on all {} triples",
                    name, shown(std::pow(size, 3)));
    return evidence;
}

}  // namespace stringlab::claims
