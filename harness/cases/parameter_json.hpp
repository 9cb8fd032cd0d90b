#pragma once

#include <filesystem>

#include "algorithms/core/parameter.hpp"
#include "harness/json/node.hpp"

namespace stringlab {

/// Sets the parameter to the value that a user wrote. Files that it names are looked for from
/// `folder`. Throws std::invalid_argument with the key.
void read_parameter(const Parameter& parameter, const Node& value, Parameters& parameters,
                    const std::filesystem::path& folder = {});

Json value_to_json(const Value& value);
/// As one line of JSON.
std::string value_line(const Value& value);

}  // namespace stringlab
