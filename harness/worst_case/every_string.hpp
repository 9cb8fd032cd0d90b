#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace stringlab {

/// `first_use` keeps one string of those that differ only by renaming symbols: the one whose
/// symbols first appear in the alphabet's order.
enum class Naming { every, first_use };

/// Visits the strings of one length in the alphabet's order.
void for_each_string(std::string_view symbols, std::size_t length, Naming naming,
                     const std::function<void(const std::string&)>& visit);

/// How many strings `for_each_string` visits; infinity from 2⁶⁴ on.
double number_of_strings(std::size_t sigma, std::size_t length, Naming naming);

}  // namespace stringlab
