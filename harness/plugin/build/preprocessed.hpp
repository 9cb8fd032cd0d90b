#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace stringlab::plugin {

/// The part of a preprocessor's output that the user wrote: no system header's, and none of ours.
struct OwnCode {
    std::set<std::string> files;
    std::set<std::string> names;     ///< the identifiers in them, once macros are expanded
    bool sets_optimisation = false;  ///< by a pragma or an attribute
};

OwnCode own_code(std::string_view preprocessed, const std::filesystem::path& runtime);

/// The number that a macro stands for in the output of `-E -dD`, or 0.
long number_defined_as(std::string_view macro, std::string_view preprocessed);

std::vector<std::string_view> lines_of(std::string_view text);

}  // namespace stringlab::plugin
