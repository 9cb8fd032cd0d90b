#pragma once

#include <map>

#include "harness/analyze/chain.hpp"

namespace stringlab::analysis {

/// The probability of each cost, with error bounds.
class Distribution {
public:
    /// That of a random text of length n, whose variance is known. The work grows as n^1.5, and it
    /// refuses at once where that is too much for `patterns` such chains.
    static Distribution of(const Chain& chain, std::uint64_t n, double variance,
                           std::size_t patterns);

    /// Adds another, as one part of a mixture.
    void add(const Distribution& part, const Ball& weight);

    /// The tails are cut off at 10⁻³⁰⁰, or at 10⁻²⁰ where keeping them would have taken long.
    std::map<std::uint64_t, Ball> probabilities() const;

private:
    std::map<std::uint64_t, double> values_;
    // A true probability is within value · relative_error_ + absolute_error_ of its value.
    double relative_error_ = 0;
    double absolute_error_ = 0;
    double cutoff_ = 0;
};

}  // namespace stringlab::analysis
