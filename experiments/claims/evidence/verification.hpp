#pragma once

#include "experiments/claims/evidence/evidence.hpp"
#include "experiments/claims/listings/listing.hpp"

namespace stringlab::claims {

/// Passes if the verifier finds no wrong answer. Otherwise it holds the shrunk counterexample.
Evidence verified(const Listing& listing);

/// Passes if the listing answers `wrong`, written as JSON, and the oracle does not.
Evidence errs(const Listing& listing, const Case& input, std::string_view wrong);

}  // namespace stringlab::claims
