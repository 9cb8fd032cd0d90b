#include "algorithms/core/entry.hpp"
#include "generated/best_match.hpp"  // every header of this folder

namespace stringlab::best_match {

std::vector<Algorithm> algorithms() {
    // clang-format off
    return {
        entry<Naive>(problem()),
        entry<AllIntervals>(problem()),
        entry<Myers>(problem()),
#if STRINGLAB_HAVE_EDLIB
        entry<Edlib>(problem()),
#endif
        entry<Tuned>(problem()),
    };
    // clang-format on
}

}  // namespace stringlab::best_match
