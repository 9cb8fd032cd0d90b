#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace stringlab {

/// The index of the name that `typed` most likely is a typo for, if any is close.
std::optional<std::size_t> nearest(std::string_view typed, const std::vector<std::string>& names);

/// The advice for an unknown name: `did you mean "x"?`, or else the list of choices.
std::string suggest(std::string_view typed, const std::vector<std::string>& names);

/// A user's word for a one-line message: in quotes, control characters escaped, cut if long.
std::string in_quotes(std::string_view word);

}  // namespace stringlab
