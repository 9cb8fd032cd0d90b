#include <gtest/gtest.h>

#include <boost/multiprecision/cpp_bin_float.hpp>
#include <nlohmann/json.hpp>

#include "algorithms/catalog.hpp"
#include "generators/random.hpp"
#include "harness/analyze/asymptote.hpp"
#include "harness/analyze/digits.hpp"
#include "harness/analyze/distribution.hpp"
#include "harness/analyze/hub.hpp"
#include "harness/analyze/matrix_power.hpp"
#include "harness/analyze/mixing.hpp"
#include "harness/analyze/renewal.hpp"
#include "harness/analyze/value_iteration.hpp"

namespace stringlab::analysis {
namespace {

using Wide = boost::multiprecision::cpp_bin_float_100;

Wide widen(DoubleDouble number) { return Wide(number.high) + number.low; }

/// The ball holds the truth, and is narrow enough for that to mean something.
void expect_holds(const Ball& ball, const Wide& truth, double widest) {
    EXPECT_LE(static_cast<double>(abs(widen(ball.middle) - truth)), ball.radius) << ball.value();
    EXPECT_LE(ball.radius, widest * std::max(1.0, std::abs(ball.value())));
}

TEST(Precision, ABallHoldsTheExactResultOfEveryOperation) {
    generators::Random random(1, "balls");
    const auto draw = [&] {
        const auto digits = [&] { return static_cast<double>(random.next() >> 11) - 0x1p52; };
        const int exponent = -50 - static_cast<int>(random.below(8));
        return Ball(exact_sum(std::ldexp(digits(), exponent), std::ldexp(digits(), exponent - 53)),
                    0);
    };
    for (int i = 0; i < 2000; ++i) {
        const Ball a = draw();
        const Ball b = draw();
        const Wide x = widen(a.middle);
        const Wide y = widen(b.middle);
        expect_holds(a + b, x + y, 1e-29);
        expect_holds(a * b, x * y, 1e-29);
        expect_holds(a / b, x / y, 1e-29);
        expect_holds((a + b * 1e-15) - a, y * 1e-15, 1e-29);
        expect_holds(a.widened(1e-9) * b.widened(1e-9), (x + 1e-9) * (y - 1e-9), 1e-8);
        DotProduct dot;
        for (int term = 0; term < 20; ++term) dot.add(a.middle, b.middle);
        const double rounding = DotProduct::epsilon(20) * dot.sum().magnitude();
        expect_holds({dot.sum(), rounding}, 20 * x * y, 1e-28);
        expect_holds(square_root(a * a), abs(x), 1e-15);
    }
}

Chain chain_for(std::string_view algorithm, const std::string& pattern, double a, double b) {
    const Subject subject(Catalog::built_in().algorithm(algorithm), {{pattern}, "", {}}, "ab",
                          Count::comparisons);
    Effort effort;
    return {derive_automaton(subject, longest_text, effort), subject,
            TextLaw(generators::independent_model({{'a', a}, {'b', b}})), effort};
}

struct Truth {
    Wide mean;
    Wide variance;
};

/// Follows the chain forwards, symbol by symbol, in 100 digits.
Truth truth_of(const Chain& chain, std::uint64_t steps) {
    std::vector<std::array<Wide, 3>> sums(chain.body.states());
    sums[0][0] = 1;
    const auto take = [&](const Chain::Layer& layer) {
        std::vector<std::array<Wide, 3>> next(layer.targets);
        for (std::size_t state = 0; state < sums.size(); ++state) {
            const auto& [mass, first, second] = sums[state];
            for (const auto& [to, cost, probability] : layer.from(state)) {
                const Wide p = widen(probability);
                next[to][0] += p * mass;
                next[to][1] += p * (first + cost * mass);
                next[to][2] += p * (second + cost * (2 * first + cost * mass));
            }
        }
        sums = std::move(next);
    };
    for (std::uint64_t step = 0; step < steps; ++step) take(chain.body);
    for (const Chain::Layer& layer : chain.tail) take(layer);
    return {sums[0][1], sums[0][2] - sums[0][1] * sums[0][1]};
}

void expect_holds(const Moments& moments, const Truth& truth) {
    expect_holds(moments.mean, truth.mean, 1e-13);
    expect_holds(moments.variance, truth.variance, 1e-13);
}

// The probabilities 3/4 and 1/4 are exact in the chain, so `truth_of` is the truth.
TEST(Precision, EveryMethodBoundsTheMoments) {
    constexpr std::uint64_t steps = 3000;
    for (const char* algorithm : {"exact/horspool", "exact/kmp", "exact/boyer-moore"}) {
        SCOPED_TRACE(algorithm);
        const Chain chain = chain_for(algorithm, "abaa", 3, 1);
        const Truth truth = truth_of(chain, steps);
        ValueIteration iteration(chain);
        const PathsByState endings = iteration.endings();

        iteration.advance(16);
        expect_holds(iteration.moments(steps).variance, truth.variance, 1e9);
        iteration.advance(1000);
        expect_holds(iteration.moments(steps), truth);

        expect_holds(moments_by_matrix_power(chain, endings, steps, 1), truth);

        const Id hub = find_hub(chain);
        const auto by_renewal = [&](double guessed_variance) {
            const auto plan = plan_renewal(chain, hub, steps, guessed_variance, 1e9);
            return plan ? moments_by_renewal(chain, endings, steps, *plan) : Moments{};
        };
        expect_holds(by_renewal(100), truth);
        expect_holds(by_renewal(1e18).variance, truth.variance, 1e-2);  // it drops much more

        const Elimination elimination(chain, hub, 1e9);
        ASSERT_TRUE(elimination.has_one_class());
        const Asymptote asymptote = asymptote_of(chain, elimination, endings, steps);
        EXPECT_TRUE(Mixing(chain, hub).prove(steps, asymptote.distance, 1e9));
        expect_holds(asymptote.moments, truth);
        expect_holds(elimination.rate(), truth_of(chain, steps + 1).mean - truth.mean, 1e-20);
    }
}

TEST(Precision, AChainMixesOnlyInATextThatIsLongEnough) {
    // The shift is 2 but for one window in 10⁶, so the chain keeps its phase for that long.
    const Chain chain = chain_for("exact/horspool", "ba", 1e6, 1);
    EXPECT_FALSE(Mixing(chain, find_hub(chain)).prove(10'000'000, 1e-20, 1e6));
    EXPECT_TRUE(Mixing(chain, find_hub(chain)).prove(10'000'000'000, 1e-20, 1e6));
}

TEST(Precision, TheTailsOfADistributionAreRightDownToTheCutoff) {
    // Each of the 400 windows costs 1, or 2 with probability 1/1000.
    constexpr int windows = 400;
    const Chain chain = chain_for("exact/naive", "ab", 1, 999);
    for (const auto& [patterns, cutoff] : {std::pair(1, 1e-300), {100'000, 1e-20}}) {
        const auto found = Distribution::of(chain, windows + 1, 0.4, patterns).probabilities();
        Wide binomial = pow(Wide(999) / 1000, windows);
        std::size_t k = 0;
        for (; binomial >= cutoff; ++k) {
            const Ball& probability = found.at(windows + k);
            expect_holds(probability, binomial, 1e-11);
            EXPECT_LT(probability.radius, 1e-7 * probability.value());
            binomial = binomial * (windows - k) / (k + 1) / 999;
        }
        EXPECT_EQ(found.size(), k);
    }
}

TEST(Precision, OnlyCoveredDigitsArePrinted) {
    const DoubleDouble third = DoubleDouble(1000) / 3;
    EXPECT_EQ(fixed_text({third, 1e-9}, 4), "333.3333");
    EXPECT_EQ(fixed_text({third, 2e-4}, 4), "333.33");
    EXPECT_EQ(fixed_text({third, 0.5}, 4), "3.3e+02");
    EXPECT_EQ(fixed_text({third, 50}, 4), "unknown");
    EXPECT_EQ(fixed_text({third * 1e12, 1e-9}, 4), "333333333333333.3333");
    EXPECT_EQ(fixed_text({exact_sum(1e14, -1e-6), 1e-9}, 4), "100000000000000.0000");
    EXPECT_EQ(fixed_text({-1e-20, 1e-19}, 3), "0.000");

    const auto json_of = [](const Ball& figure) {
        Json object;
        set_figure(object, "x", figure);
        return object.dump();
    };
    EXPECT_EQ(json_of({third, 1e-12}), R"({"x":333.333333333})");
    EXPECT_EQ(json_of({third * 1e10, 1e-3}), R"({"x":3333333333333.3})");
    EXPECT_EQ(json_of({third, 2e-4}), R"({"x":333.33,"x_error_bound":0.01})");
    EXPECT_EQ(json_of({1e-20, 2e-20}), R"({"x":0.0,"x_error_bound":1e-19})");
}

}  // namespace
}  // namespace stringlab::analysis
