#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "algorithms/core/problem.hpp"
#include "harness/cases/trial.hpp"
#include "harness/verify/range.hpp"

namespace stringlab::verify {

/// A second input whose answer follows from the first one's, so that no oracle is needed.
struct Relative {
    enum class Relation { renamed, reversed, more_errors };

    Relation relation;
    Case input;
};

struct Test {
    Trial trial;
    std::optional<Relative> relative;
};

/// One way to make tests. Test i depends only on the seed, on i and on the range, so whoever knows
/// the number at which a child died can make that test again. Any first few tests are a fair
/// sample.
struct Stage {
    std::string_view name;
    std::size_t size = 0;  ///< the number of tests at the default effort
    /// This many tests at its start each look for something else, so that a sample of them will not
    /// do, even for a slow algorithm.
    std::size_t essential = 0;
    bool endless = false;  ///< there are more tests beyond `size`
    /// Its tests lie at the limits of the range, which is then narrowed to the accepted inputs.
    bool at_limits = false;
    double share = 0;  ///< of the effort
    /// A stage may aim at the range. If it does not, its test is fitted into the range afterwards.
    std::function<std::optional<Test>(std::size_t, const Range&)> test;
};

/// The stage's test as it is run: inside the range. There is none if it cannot be brought there.
std::optional<Test> test_within(const Problem& problem, const Range& range, const Stage& stage,
                                std::size_t index, std::uint64_t seed);

Stage small_inputs(const Problem& problem);
Stage boundaries(const Problem& problem, std::uint64_t seed);
Stage random_inputs(const Problem& problem, std::uint64_t seed);
Stage near_matches(const Problem& problem, std::uint64_t seed);
Stage prose(const Problem& problem, std::uint64_t seed);
Stage hash_collisions(const Problem& problem, std::uint64_t seed);
Stage several_texts(const Problem& problem, std::uint64_t seed);
Stage many_matches(const Problem& problem, std::uint64_t seed);
/// It is empty unless the problem takes several patterns.
Stage many_patterns(const Problem& problem, std::uint64_t seed);
/// It is empty unless the problem is over two strings.
Stage shifted_pairs(const Problem& problem, std::uint64_t seed);
Stage long_inputs(const Problem& problem, std::uint64_t seed);
Stage relations(const Problem& problem, std::uint64_t seed);
/// Cases along all of the range's limits on sizes.
Stage limits(const Problem& problem, std::uint64_t seed);

/// Visits each of 0…size − 1 once as `index` does, in an order that jumps about.
inline std::size_t scattered(std::size_t index, std::size_t size) {
    constexpr std::size_t prime = 1'000'003;  // above the size of any stage
    return index * prime % size;
}

}  // namespace stringlab::verify
