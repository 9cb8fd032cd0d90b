#include "algorithms/core/entry.hpp"
#include "generated/exact.hpp"  // every header of this folder

namespace stringlab::exact {

std::vector<Algorithm> algorithms() {
    // clang-format off
    return {
        entry<Naive>(problem()),
        entry<RarestFirst>(problem()),
        entry<RabinKarp>(problem()),
        entry<Kmp>(problem()),
        entry<KmpStrong>(problem()),
        entry<ZBox>(problem()),
        entry<BoyerMoore>(problem()),
        entry<Horspool>(problem()),
        entry<ShiftAnd>(problem()),
        entry<Bndm>(problem()),
        entry<TwoWay>(problem()),
        entry<SuffixArray>(problem()),
        entry<FmIndex>(problem()),
        entry<Tuned>(problem()),
        entry<Memmem>(problem()),
        entry<StdBoyerMoore>(problem()),
        entry<StdHorspool>(problem()),
#if STRINGLAB_HAVE_HYPERSCAN
        entry<Hyperscan>(problem()),
#endif
    };
    // clang-format on
}

}  // namespace stringlab::exact
