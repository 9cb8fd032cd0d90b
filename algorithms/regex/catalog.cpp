#include "algorithms/core/entry.hpp"
#include "generated/regex.hpp"  // every header of this folder

namespace stringlab::regex {

std::vector<Algorithm> algorithms() {
    // clang-format off
    return {
        entry<Naive>(problem()),
        entry<Nfa>(problem()),
    };
    // clang-format on
}

}  // namespace stringlab::regex
