#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "harness/analyze/double_double.hpp"

namespace stringlab::analysis {

/// A number with an error bound: the true value is at most `radius` away from `middle`. Every
/// operation keeps that so, its own rounding included (ball arithmetic).
struct Ball {
    DoubleDouble middle;
    double radius = 0;

    Ball() = default;
    Ball(double exact) : middle(exact) {}
    Ball(DoubleDouble middle, double radius) : middle(middle), radius(radius) {}

    /// A number of which nothing is known.
    static Ball unknown() { return {0, std::numeric_limits<double>::infinity()}; }

    double value() const { return middle.high; }
    /// An upper bound on the absolute value.
    double magnitude() const { return middle.magnitude() + radius; }
    Ball widened(double error) const { return {middle, radius + error}; }
};

/// A radius is computed in plain doubles, so this adds what its rounding or an underflow may have
/// lost. The constant term is large enough to keep products of radii clear of the slow subnormals.
inline double rounded_up(double radius) { return radius * (1 + 0x1p-48) + 1e-120; }

inline Ball operator+(const Ball& a, const Ball& b) {
    const double rounding = DoubleDouble::epsilon * (a.middle.magnitude() + b.middle.magnitude());
    return {a.middle + b.middle, rounded_up(a.radius + b.radius + rounding)};
}

inline Ball operator-(const Ball& a) { return {-a.middle, a.radius}; }
inline Ball operator-(const Ball& a, const Ball& b) { return a + -b; }
inline void operator+=(Ball& a, const Ball& b) { a = a + b; }

inline Ball operator*(const Ball& a, const Ball& b) {
    const double error_of_b = b.radius + DoubleDouble::epsilon * b.middle.magnitude();
    return {a.middle * b.middle,
            rounded_up(a.middle.magnitude() * error_of_b + a.radius * b.magnitude())};
}

inline Ball operator/(const Ball& a, const Ball& b) {
    if (!(b.radius < b.middle.magnitude() / 2)) return Ball::unknown();
    const DoubleDouble quotient = a.middle / b.middle;
    const double inherited =
        (a.radius + quotient.magnitude() * b.radius) / (b.middle.magnitude() - b.radius);
    return {quotient,
            rounded_up(inherited + DoubleDouble::division_epsilon * quotient.magnitude())};
}

/// Of a number that is not negative, to the precision of a double.
inline Ball square_root(const Ball& a) {
    const double root = std::sqrt(std::max(0.0, a.value()));
    const double inherited =
        a.value() > a.radius ? a.radius / root : std::sqrt(std::max(a.radius, a.magnitude()));
    return {root, rounded_up(inherited + root * std::numeric_limits<double>::epsilon())};
}

/// Of two bounds on one number, the better.
inline Ball tighter(const Ball& known, const Ball& other) {
    return other.radius < known.radius ? other : known;
}

}  // namespace stringlab::analysis
