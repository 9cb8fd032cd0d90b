#pragma once

#include <optional>
#include <string>

#include "harness/analyze/ball.hpp"
#include "harness/json/node.hpp"

/// Which digits of a figure are printed. A digit is covered if the error bound is at most a tenth
/// of its unit, so a printed figure is less than one unit of its last digit from the truth.
namespace stringlab::analysis {

/// An error bound that covers, with room to spare, all digits of `value` that are ever printed.
double tolerance_for(double value);

/// Rounded to `digits` significant digits, or to the fewer that are covered. Nothing if none is.
std::optional<double> significant(const Ball& figure, int digits);

/// With `decimals` decimals, or the fewer that are covered. If not even the units are, it has an
/// exponent, and if no digit is, it is "unknown".
std::string fixed_text(const Ball& figure, int decimals);

enum class Rounding { nearest, down };

/// Sets `object[key]` to a figure that is not negative: to 12 digits and at least to a tenth, but
/// to no more than 15 digits. If fewer are covered, KEY_error_bound says how far the truth may be
/// from the value. A figure that cannot be told from 0 is 0.
void set_figure(Json& object, const std::string& key, const Ball& figure,
                Rounding rounding = Rounding::nearest);

}  // namespace stringlab::analysis
