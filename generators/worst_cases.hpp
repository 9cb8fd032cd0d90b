#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace stringlab::generators {

struct WorstCase {
    std::vector<std::string> patterns;
    std::string text;
    /// The patterns are written in the notation of the one problem that the family is for.
    bool in_notation = false;
};

/// Families of inputs that are known to be hard. A catalog entry names the one that costs it most.
std::vector<std::string> worst_case_families();

/// Those from which a search for a worst case starts. The list is closed, since one more would
/// change the inputs that experiments get.
std::vector<std::string> starting_families();

/// z patterns of about m symbols and a text of n, for a search with k errors. With m = 0 the
/// patterns are empty, and the text is that for m = 16. Throws std::invalid_argument for an unknown
/// family.
WorstCase worst_case(std::string_view family, std::size_t n, std::size_t m, std::size_t z = 1,
                     std::size_t k = 0);

}  // namespace stringlab::generators
