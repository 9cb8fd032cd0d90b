#include "algorithms/core/entry.hpp"
#include "generated/regex.hpp"  // every header of this folder

namespace stringlab::regex {

std::vector<Algorithm> algorithms() {
    // clang-format off
    return {
        entry<Naive>(problem()),
        entry<Nfa>(problem()),
        entry<Tuned>(problem()),
#if STRINGLAB_HAVE_HYPERSCAN
        entry<Hyperscan>(problem()),
#endif
    };
    // clang-format on
}

}  // namespace stringlab::regex
