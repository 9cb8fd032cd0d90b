#pragma once

#include "harness/analyze/chain.hpp"

namespace stringlab::analysis {

struct Moments {
    Ball mean = Ball::unknown();
    Ball variance = Ball::unknown();
    Ball rate = Ball::unknown();  ///< the limit of mean / n
};

/// The moments of the cost of a random text of length n. It works until their error bounds cover
/// all digits that are ever printed, or until its limit, and then returns the bounds that it has.
/// Throws Unsupported if those say too little of the mean or the variance.
Moments moments_of(const Chain& chain, std::uint64_t n, Effort& effort);

}  // namespace stringlab::analysis
