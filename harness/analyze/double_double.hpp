#pragma once

#include <cmath>

/// Marks a function that spends its time on DoubleDouble. On x86-64 it is also compiled for
/// processors on which `std::fma` is one instruction and not a call. The results are the same.
#if defined(__x86_64__) && !defined(__clang__) && !defined(STRINGLAB_SANITIZED)
#define STRINGLAB_USES_FMA [[gnu::target_clones("fma", "default"), gnu::flatten]]
#else
#define STRINGLAB_USES_FMA
#endif

namespace stringlab::analysis {

/// A number of about 106 bits, kept as the sum of two doubles (Dekker 1971).
///
/// The analysis spends its time in these operations. They run on the processor's own arithmetic,
/// unlike Boost's multiprecision types, and give the same bits on every machine, unlike
/// `long double`. They rely on the build's -ffp-contract=off.
struct DoubleDouble {
    /// Bounds the rounding error of a · b relative to |a · b|, and that of a + b relative to
    /// |a| + |b|. Underflow is not included.
    static constexpr double epsilon = 0x1p-102;
    /// The same for a / b, relative to |a / b|.
    static constexpr double division_epsilon = 4 * epsilon;

    double high = 0;  ///< the nearest double
    double low = 0;   ///< the rest

    DoubleDouble() = default;
    DoubleDouble(double value) : high(value) {}
    DoubleDouble(double high, double low) : high(high), low(low) {}

    double magnitude() const { return std::abs(high); }
};

/// a + b without rounding (Knuth's two-sum).
inline DoubleDouble exact_sum(double a, double b) {
    const double sum = a + b;
    const double from_b = sum - a;
    return {sum, (a - (sum - from_b)) + (b - from_b)};
}

/// The same in fewer operations, if |large| ≥ |small|.
inline DoubleDouble exact_ordered_sum(double large, double small) {
    const double sum = large + small;
    return {sum, small - (sum - large)};
}

/// a · b without rounding.
inline DoubleDouble exact_product(double a, double b) {
    const double product = a * b;
    return {product, std::fma(a, b, -product)};
}

inline DoubleDouble operator+(DoubleDouble a, DoubleDouble b) {
    const DoubleDouble sum = exact_sum(a.high, b.high);
    return exact_ordered_sum(sum.high, sum.low + (a.low + b.low));
}

inline DoubleDouble operator-(DoubleDouble a) { return {-a.high, -a.low}; }
inline DoubleDouble operator-(DoubleDouble a, DoubleDouble b) { return a + -b; }
inline void operator+=(DoubleDouble& a, DoubleDouble b) { a = a + b; }

inline DoubleDouble operator*(DoubleDouble a, DoubleDouble b) {
    const DoubleDouble product = exact_product(a.high, b.high);
    return exact_ordered_sum(product.high, product.low + (a.high * b.low + a.low * b.high));
}

inline DoubleDouble operator/(DoubleDouble a, DoubleDouble b) {
    const double quotient = a.high / b.high;
    const DoubleDouble remainder = a - b * quotient;
    return exact_ordered_sum(quotient, remainder.high / b.high);
}

/// A sum of products that is normalised only at the end, in half the operations of + and *.
class DotProduct {
public:
    /// Bounds the rounding error of so many terms, relative to the sum of their magnitudes.
    static constexpr double epsilon(double terms) {
        return (terms * terms / 4 + 2 * terms) * DoubleDouble::epsilon;
    }

    void add(DoubleDouble a, DoubleDouble b) {
        const DoubleDouble product = exact_product(a.high, b.high);
        const DoubleDouble sum = exact_sum(high_, product.high);
        high_ = sum.high;
        low_ += sum.low + std::fma(a.high, b.low, std::fma(a.low, b.high, product.low));
    }

    DoubleDouble sum() const { return exact_sum(high_, low_); }

private:
    double high_ = 0;
    double low_ = 0;
};

}  // namespace stringlab::analysis
