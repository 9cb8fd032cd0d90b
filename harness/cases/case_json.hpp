#pragma once

#include <optional>
#include <string>

#include "algorithms/catalog.hpp"
#include "harness/cases/trial.hpp"
#include "harness/json/node.hpp"

namespace stringlab {

/// A case as a user wrote it. The input is valid for its problem.
struct StatedCase {
    const Problem* problem = nullptr;
    Trial trial;
    std::optional<Node> expect;
};

/// Takes the keys of a case or an experiment, with the parameters' names among them. Throws
/// std::invalid_argument if a parameter has a name that already means something else there.
void check_parameter_names(const std::vector<std::string>& keys);

StatedCase read_case(const Node& object, const Catalog& catalog);

Json case_to_json(const Problem& problem, const Case& input);
Json trial_to_json(const Problem& problem, const Trial& trial);
/// The case as one line that `solve` replays.
std::string case_line(const Problem& problem, const Case& input);

/// An answer that only counts its matches becomes `{"count": N}`.
Json answer_to_json(const Problem& problem, const Answer& answer);

/// Does a normalised answer agree with a case's `expect`? Of an object, only the keys given count.
bool meets(const Problem& problem, const Answer& answer, const Node& expect);

}  // namespace stringlab
