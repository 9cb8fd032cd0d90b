#include "experiments/claims/evidence/growth.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

namespace stringlab::claims {
namespace {

constexpr double least_range = 30;
constexpr double fitting_spread = 1.3;
constexpr double rejected_spread = 1.5;

using Points = std::vector<std::pair<double, double>>;

struct Rate {
    double exponent;
    bool logarithm = false;

    double at(double x) const { return std::pow(x, exponent) * (logarithm ? std::log(x) : 1); }

    std::string name(std::string_view variable) const {
        const std::string x(variable);
        const std::string base = x.size() > 1 && (exponent != 1 || logarithm) ? "(" + x + ")" : x;
        const std::string power = exponent == 0      ? ""
                                  : exponent == 1    ? base
                                  : exponent == 2    ? base + "²"
                                  : exponent == 3    ? base + "³"
                                  : exponent == 4    ? base + "⁴"
                                  : exponent == 0.5  ? "√" + base
                                  : exponent == -0.5 ? "1/√" + base
                                                     : fmt::format("{}^{}", base, exponent);
        if (logarithm) return power + (power.empty() ? "log " : " log ") + base;
        return power.empty() ? "a constant" : power;
    }
};

/// The largest quotient of measurement and rate over the smallest.
double spread(const Points& points, const Rate& rate) {
    double least = std::numeric_limits<double>::infinity();
    double most = 0;
    for (const auto& [x, y] : points) {
        least = std::min(least, y / rate.at(x));
        most = std::max(most, y / rate.at(x));
    }
    return most / least;
}

/// The multiple of a rate that lies closest to the points, by least squares of the logarithms.
Points fitted(Points points, const Rate& rate) {
    double sum = 0;
    for (const auto& [x, y] : points) sum += std::log(y / rate.at(x));
    const double factor = std::exp(sum / static_cast<double>(points.size()));
    for (auto& [x, y] : points) y = factor * rate.at(x);
    return points;
}

/// The slope of the least-squares line through the logarithms, to two decimals.
double fitted_exponent(const Points& points) {
    double centre = 0;
    for (const auto& [x, y] : points) centre += std::log(x) / static_cast<double>(points.size());
    double products = 0;
    double squares = 0;
    for (const auto& [x, y] : points) {
        products += (std::log(x) - centre) * std::log(y);
        squares += (std::log(x) - centre) * (std::log(x) - centre);
    }
    return std::round(100 * products / squares) / 100 + 0.0;  // adding 0 turns −0 into 0
}

/// A description starts with what it counts.
std::string unit_of(std::string_view what) {
    return std::string(what.substr(0, what.find_first_of(" ,")));
}

}  // namespace

Evidence grows(std::string_view what, const Sweep& sweep, double exponent,
               const std::function<double(std::size_t)>& measure) {
    Points points;
    for (std::size_t x = sweep.from; x >= 2 && x <= sweep.to; x *= 2) {
        points.emplace_back(x, measure(x));
        if (!(points.back().second > 0)) {
            throw std::runtime_error(fmt::format("{}: nothing was counted at {}", what, x));
        }
    }
    if (points.empty() || points.back().first < least_range * points.front().first) {
        throw std::logic_error("a growth rate needs a 30-fold range that starts from 2 or more");
    }

    const Rate rate{exponent};
    std::vector<Rate> rivals{{exponent, true}, {exponent + 1}};
    if (exponent > 0) rivals.insert(rivals.begin(), {exponent - 1});

    const std::string_view x = sweep.variable;
    Series series{std::string(what), std::string(x), unit_of(what), true, true};
    series.lines = {{"measured", Line::Kind::measured, points},
                    {rate.name(x), Line::Kind::theory, fitted(points, rate)}};
    bool passed = spread(points, rate) <= fitting_spread;
    std::string finding = (passed ? "fits " : "does not fit ") + rate.name(x);
    for (const Rate& rival : rivals) {
        series.lines.push_back({rival.name(x), Line::Kind::rival, fitted(points, rival)});
        if (spread(points, rival) >= rejected_spread) continue;
        passed = false;
        finding += ", " + rival.name(x) + " is not rejected";
    }
    return {.passed = passed,
            .measured = fmt::format("{}: exponent {:.2f} over {} = {}…{}, {}", what,
                                    fitted_exponent(points), x, shown(points.front().first),
                                    shown(points.back().first), finding),
            .method =
                "a rate fitted over a range of 30-fold or more, with the next powers and a "
                "logarithmic factor rejected; this supports the rate and does not prove it",
            .series = std::move(series)};
}

Evidence multiplies(std::string_view what, const Sweep& sweep, double base,
                    const std::function<double(std::size_t)>& measure) {
    if (sweep.to < sweep.from + 4) throw std::logic_error("exponential growth needs five points");
    Line measured{"measured"};
    Line floor{fmt::format("times {} for each step", base), Line::Kind::theory};
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t x = sweep.from; x <= sweep.to; ++x) {
        const double y = measure(x);
        if (!(y > 0)) throw std::runtime_error(fmt::format("{}: nothing was counted", what));
        const bool first = x == sweep.from;
        if (!first) least = std::min(least, y / measured.points.back().second);
        floor.points.emplace_back(x, first ? y : floor.points.back().second * base);
        measured.points.emplace_back(x, y);
    }
    return {.passed = least > base,
            .measured = fmt::format("{}: from {} to {} over {} = {}…{}, at least {}-fold a step",
                                    what, shown(measured.points.front().second),
                                    shown(measured.points.back().second), sweep.variable,
                                    sweep.from, sweep.to, shown(least)),
            .method = fmt::format("exact counts, each more than {} times the one before; this "
                                  "supports exponential growth and does not prove it",
                                  base),
            .series = Series{std::string(what),
                             std::string(sweep.variable),
                             unit_of(what),
                             false,
                             true,
                             {measured, floor}}};
}

}  // namespace stringlab::claims
