#pragma once

#include "algorithms/exact/tuned/block_tests.hpp"
#include "algorithms/exact/tuned/verifier.hpp"

namespace stringlab::exact {

/// Tests a few positions of the pattern at 64 starts at once. A sample of the text says which
/// positions are rarest and how many are needed: about three in prose, six in DNA.
///
/// Reads every byte, so `memchr` is its limit, and comes near it on large alphabets. Loses where
/// all of the pattern's symbols are frequent together, as in periodic text.
class RareSymbols {
public:
    /// Below this length, a sample of the text costs more than it saves.
    static constexpr std::size_t shortest_to_sample = 262144;

    /// For any text: positions that are spread evenly over the pattern.
    explicit RareSymbols(Bytes pattern);
    /// For this text, which is long enough to sample.
    RareSymbols(Bytes pattern, Bytes text);

    std::size_t test_count() const { return tests_.count; }
    /// Every position is tested, so whatever passes is a match.
    bool complete() const { return tests_.count == m_; }

    /// Decides the starts from `from` on. Returns the first undecided one, n − m + 1 at the end.
    std::size_t scan(Bytes text, std::size_t from, Verifier& verifier) const;

private:
    std::size_t m_;
    SymbolTests tests_;
};

}  // namespace stringlab::exact
