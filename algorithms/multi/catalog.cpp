#include "algorithms/core/entry.hpp"
#include "generated/multi.hpp"  // every header of this folder

namespace stringlab::multi {

std::vector<Algorithm> algorithms() {
    // clang-format off
    return {
        entry<Naive>(problem()),
        entry<KmpEach>(problem()),
        entry<KeywordTree>(problem()),
        entry<AhoCorasick>(problem()),
        entry<AhoCorasickDfa>(problem()),
    };
    // clang-format on
}

}  // namespace stringlab::multi
