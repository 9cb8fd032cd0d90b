#pragma once

#include "algorithms/exact/tuned/block_tests.hpp"
#include "algorithms/exact/tuned/verifier.hpp"

namespace stringlab::exact {

/// Tests a few positions of the pattern at 64 starts at once. A sample of the text says how many
/// are needed, about three in prose and six in DNA, and in a long text which are rarest. Where too
/// many proposals fail, a position at which one has failed is tested too, for a while.
///
/// Reads every byte, so `memchr` is its limit, and comes near it on large alphabets. Loses where
/// all of the pattern's symbols are frequent together, as in periodic text.
class RareSymbols {
public:
    /// The text has at least `fewest_windows_to_sample` symbols.
    RareSymbols(Bytes pattern, Bytes text);

    std::size_t test_count() const { return tests_.count; }

    /// Decides the starts from `from` on. Returns the first undecided one, n − m + 1 at the end.
    std::size_t scan(std::size_t from, Verifier& verifier) {
        return scan(from, text_.size() - pattern_.size() + 1, verifier);
    }
    /// The same up to `to`.
    std::size_t scan(std::size_t from, std::size_t to, Verifier& verifier);

private:
    /// May stop early, to go on with one more test.
    std::size_t scan_batch(std::size_t from, std::size_t to, Verifier& verifier);

    Bytes pattern_;
    Bytes text_;
    SymbolTests tests_;
    std::size_t chosen_count_;   ///< the tests after these were learnt
    std::size_t forget_at_ = 0;  ///< the start from which they are dropped
};

}  // namespace stringlab::exact
