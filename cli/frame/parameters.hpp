#pragma once

#include <optional>
#include <vector>

#include "algorithms/core/problem.hpp"
#include "cli/frame/arguments.hpp"
#include "harness/json/node.hpp"

/// The problems' parameters as command options.
namespace stringlab::cli {

/// One option for each parameter of the catalog. Use these as `Option::group`.
std::vector<Option> parameter_options();
/// For a command in which even a required parameter may be left out; its help names the default.
std::vector<Option> optional_parameter_options();
/// Those of them that limit the errors of a match.
std::vector<Option> error_limit_options();

/// The option's value as a case would state it; nothing if the option is not given.
std::optional<Node> stated_option(const Arguments& arguments, const Parameter& parameter);

/// The values that the options give, and otherwise the defaults. Refuses the option of a parameter
/// that the problem does not take.
Parameters parameters_from(const Arguments& arguments, const Problem& problem);

}  // namespace stringlab::cli
