#include "algorithms/core/entry.hpp"
#include "generated/qgram.hpp"  // every header of this folder

namespace stringlab::qgram {

std::vector<Algorithm> algorithms() {
    // clang-format off
    return {
        entry<Naive>(problem()),
        entry<Rolling>(problem()),
    };
    // clang-format on
}

}  // namespace stringlab::qgram
