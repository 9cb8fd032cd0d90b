#include "harness/analyze/digits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <nlohmann/json.hpp>

namespace stringlab::analysis {
namespace {

// A digit's place is the exponent of its unit: 0 for the ones, and -1 for the tenths.

constexpr int lowest_place = -330;
constexpr int highest_place = 330;
constexpr int digits_of_a_double = std::numeric_limits<double>::digits10;

int leading_place(double value) {
    if (!(value > 0)) return lowest_place - 1;
    const std::string text = fmt::format("{:.17e}", value);
    return std::stoi(text.substr(text.find('e') + 1));
}

int last_covered_place(const Ball& figure) {
    if (!std::isfinite(figure.radius) || !std::isfinite(figure.value())) return highest_place;
    return std::max(lowest_place, leading_place(figure.radius) + 2);
}

/// With an exponent, and down to `place`. Empty if its first digit comes after that.
std::string scientific_text(double value, int place) {
    const int decimals = leading_place(value) - place;
    return decimals < 0 ? "" : fmt::format("{:.{}e}", value, decimals);
}

std::optional<double> rounded_to_place(double value, int place) {
    const std::string text = scientific_text(value, place);
    if (text.empty()) return std::nullopt;
    return std::strtod(text.c_str(), nullptr);
}

}  // namespace

double tolerance_for(double value) {
    constexpr double for_12_digits = 5e-14;
    constexpr double for_4_decimals = 1e-6;
    constexpr double for_17_digits = 1e-19;
    return std::max(std::min(for_12_digits * value, for_4_decimals), for_17_digits * value);
}

std::optional<double> significant(const Ball& figure, int digits) {
    const int wanted = leading_place(figure.value()) + 1 - digits;
    return rounded_to_place(figure.value(), std::max(wanted, last_covered_place(figure)));
}

std::string fixed_text(const Ball& figure, int decimals) {
    const int place = std::max(-decimals, last_covered_place(figure));
    const DoubleDouble value = figure.value() > 0 ? figure.middle : 0;
    if (place > 0 || value.high >= 0x1p53) {
        const int last_of_a_double = leading_place(value.high) + 1 - digits_of_a_double;
        const std::string text = scientific_text(value.high, std::max(place, last_of_a_double));
        return text.empty() ? "unknown" : text;
    }
    if (leading_place(value.high) - place < digits_of_a_double) {
        return fmt::format("{:.{}f}", value.high, -place);
    }
    // One double has too few digits, so the whole part and the fraction are written apart.
    double whole = std::floor(value.high);
    double fraction = (value - whole).high;
    if (fraction < 0) {
        whole -= 1;
        fraction += 1;
    }
    const std::string rest = fmt::format("{:.{}f}", fraction, -place);
    const bool carries = rest[0] == '1';
    return fmt::format("{:.0f}{}", carries ? whole + 1 : whole, rest.substr(1));
}

void set_figure(Json& object, const std::string& key, const Ball& figure, Rounding rounding) {
    constexpr int usual_digits = 12;
    constexpr int tenths = -1;
    const int leading = leading_place(figure.value());
    // Twelve digits are wanted, and the tenths too as far as a double can hold them.
    const int last_usual_place = leading + 1 - usual_digits;
    const int last_place_of_a_double = leading + 1 - digits_of_a_double;
    const int wanted = std::max(std::min(last_usual_place, tenths), last_place_of_a_double);
    const int covered = last_covered_place(figure);
    const int place = std::max(wanted, covered);
    double value = rounded_to_place(figure.value(), place).value_or(0);
    if (rounding == Rounding::down && value > figure.value()) {
        value = rounded_to_place(value - std::pow(10.0, place), place).value_or(0);
    }
    object[key] = value;
    if (covered <= wanted) return;
    const double error = (figure - value).magnitude();
    object[key + "_error_bound"] = std::stod(fmt::format("1e{}", leading_place(error) + 1));
}

}  // namespace stringlab::analysis
