#pragma once

#include <string>

#include "harness/analyze/analysis.hpp"
#include "harness/json/node.hpp"

namespace stringlab::analysis {

/// What `stringlab analyze` prints, for people and as one line of JSON.
std::string analysis_text(const Algorithm& algorithm, const Request& request,
                          const Analysis& analysis);
std::string analysis_document(const Algorithm& algorithm, const Request& request,
                              const Analysis& analysis);
std::string unsupported_document(const Algorithm& algorithm, const Request& request,
                                 const std::string& cause);

/// Adds the mean, its standard error if any, the variance and the rate to a JSON object.
void add_moments(Json& object, const Analysis& analysis);

/// The pairs of cost and probability, without the probabilities below `least`.
Json distribution_to_json(const Analysis& analysis, double least);

}  // namespace stringlab::analysis
