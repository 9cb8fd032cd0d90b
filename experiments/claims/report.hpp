#pragma once

#include <string>
#include <vector>

#include "experiments/claims/claim.hpp"

namespace stringlab::claims {

/// A paragraph: the verdict, the lecture, the claim, stated and measured values, and the method.
std::string outcome_text(const Outcome& outcome);

/// One line that counts the verdicts.
std::string verdict_count(const std::vector<Outcome>& outcomes);

/// The format of schemas/claims.schema.json.
std::string claims_document(const std::vector<Outcome>& outcomes);

inline constexpr std::string_view caveat =
    "Measurement supports an asymptotic claim; it does not prove it.";

}  // namespace stringlab::claims
