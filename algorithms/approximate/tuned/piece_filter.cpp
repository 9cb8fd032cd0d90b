#include "algorithms/approximate/tuned/piece_filter.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <limits>

#include "algorithms/approximate/tuned/lane_kernel.hpp"
#include "algorithms/approximate/tuned/piece_kernel.hpp"
#include "algorithms/approximate/tuned/thresholds.hpp"
#include "algorithms/parts/bit_parallel/words.hpp"

namespace stringlab::approximate::tuned {
namespace {

constexpr Offset word_symbols = sizeof(Word);
constexpr Offset group = diagonal_group;
/// The diagonals of a batch inside the text, and of one that reaches past an end of it.
constexpr Offset inner_batch = 8192;
constexpr Offset outer_batch = 512;

/// The pattern in pieces whose lengths differ by at most 1.
class Pieces {
public:
    Pieces(const Byte* pattern, Offset m, Offset count)
        : pattern_(pattern), count_(count), shortest_(m / count) {
        const Offset longer = m % count;
        for (Offset i = 0, start = 0; i < count; ++i) {
            const Offset length = shortest_ + (i < longer ? 1 : 0);
            const Offset in_word = std::min(length, word_symbols);
            starts_[i] = start;
            last_words_[i] = start + length - in_word;
            known_[i] = ~Word{0} >> 8 * (word_symbols - in_word);  // as vectors have it
            start += length;
        }
    }

    Offset shortest() const { return shortest_; }

    /// `tests` ≥ 2 symbols of each, as far apart as may be.
    PieceTests spread(Offset tests) const {
        return {pattern_, std::span(starts_).first(count_), static_cast<std::size_t>(tests),
                static_cast<std::size_t>((shortest_ - 1) / (tests - 1))};
    }

    /// Does the diagonal hold the first and the last eight symbols of one piece?
    bool one_is_on(const Byte* diagonal) const {
        const auto difference = [&](std::size_t j) {
            return word_at(diagonal + j) ^ word_at(pattern_ + j);
        };
        bool any = false;
        for (Offset i = 0; i < count_; ++i) {
            any |= ((difference(starts_[i]) | difference(last_words_[i])) & known_[i]) == 0;
        }
        return any;
    }

private:
    const Byte* pattern_;
    Offset count_;
    Offset shortest_;
    std::array<std::size_t, PieceFilter::most_pieces> starts_;
    std::array<std::size_t, PieceFilter::most_pieces> last_words_;
    std::array<Word, PieceFilter::most_pieces> known_;
};

/// Copies the symbols [from, to), which overlap the text, with 0 for those outside it.
void copy_padded(Bytes text, Offset from, Offset to, Byte* copy) {
    const Offset first = std::max<Offset>(from, 0);
    const Offset last = std::min(to, std::ssize(text));
    copy = std::fill_n(copy, first - from, 0);
    copy = std::copy(text.begin() + first, text.begin() + last, copy);
    std::fill_n(copy, to - last, 0);
}

}  // namespace

PieceFilter::PieceFilter(Bytes pattern, double agreement)
    : m_(std::ssize(pattern)),
      lanes_(static_cast<Offset>(lane_count())),
      // A short pattern without equal symbols proves no large alphabet.
      bits_(-std::log2(std::min(thresholds::most_agreement_of_pieces,
                                agreement + 2 / static_cast<double>(m_ * m_)))),
      likely_tests_(std::clamp<Offset>(
          static_cast<Offset>(thresholds::bits_to_test / bits_ + thresholds::rounding_of_tests), 2,
          thresholds::most_tests)) {
    if (m_ > longest_pattern) return;
    pattern_.resize(m_ + word_symbols);
    std::copy(pattern.begin(), pattern.end(), pattern_.begin());
}

double PieceFilter::sieve_cost(Offset pieces, Offset tests) const {
    const Offset per_cycle = std::min<Offset>(lanes_, thresholds::most_diagonals_per_cycle);
    return static_cast<double>(pieces * tests + thresholds::sieve_overhead_tests) /
           static_cast<double>(per_cycle);
}

double PieceFilter::cost(Offset limit) const {
    const Offset pieces = limit + 1;
    if (lanes_ == 0 || m_ > longest_pattern || pieces > most_pieces || 2 * pieces > m_) {
        return std::numeric_limits<double>::infinity();
    }
    const Offset length = m_ / pieces;
    // A piece of this many bits hardly ever occurs by chance. The cap keeps the shift below in
    // range.
    constexpr double most_bits = 40;
    const auto told =
        static_cast<int>(std::min(most_bits, bits_ * static_cast<double>(length) + 0.5));
    const auto verified = static_cast<double>(pieces * (m_ + 2 * limit + word_symbols));
    return sieve_cost(pieces, std::min(likely_tests_, length)) +
           thresholds::verifier_cycles * verified / static_cast<double>(Offset{1} << told);
}

void PieceFilter::run(Verifier& verifier, double allowed) const {
    const Bytes text = verifier.text();
    const Offset n = std::ssize(text);
    const Offset k = verifier.limit();
    const Pieces pieces(pattern_.data(), m_, k + 1);
    const Offset reach = m_ + word_symbols;  // of the reads on one diagonal
    const Offset end = n - m_ + k + 1;       // no later diagonal has room for a hit

    std::array<Byte, outer_batch + longest_pattern + word_symbols> padded;
    std::array<Diagonals, inner_batch / word_bits> list;
    Offset tests = std::min(likely_tests_, pieces.shortest());
    double credit = allowed * inner_batch;
    for (Offset from = std::max(-k, verifier.settled() + 1 - m_ - k); from < end;) {
        Offset batch = from < 0 ? 0 : std::min((n - reach - from) / group * group, inner_batch);
        const Byte* window = padded.data();
        if (batch > 0) {
            window = &text[from];
        } else {
            batch = std::min((end - from + group - 1) / group * group, outer_batch);
            copy_padded(text, from, from + batch + reach, padded.data());
        }

        const Offset wasted_before = verifier.wasted();
        const std::size_t occupied =
            sieve_diagonals(pieces.spread(tests), window, batch, list.data());
        Offset compared = 0;
        for (auto [first, bits] : std::span(list).first(occupied)) {
            for (; bits != 0; bits &= bits - 1, ++compared) {
                const auto at = static_cast<Offset>(first + std::countr_zero(bits));
                if (!pieces.one_is_on(window + at)) continue;
                // The word's other diagonals are taken on trust, which bounds the work on it.
                const auto last =
                    static_cast<Offset>(first + word_bits - 1) - std::countl_zero(bits);
                const bool dense = std::popcount(bits) > thresholds::most_compared_in_a_word;
                verifier.suspect(from + at + m_ - k, from + (dense ? last : at) + m_ + k,
                                 from + at - k);
                if (dense) break;
            }
        }
        from += batch;
        if (from >= end) break;

        verifier.settle(from + m_ - k - 1);
        const double comparing = thresholds::comparing_cycles * static_cast<double>(compared);
        const auto symbols = static_cast<double>(batch);
        credit +=
            (allowed - sieve_cost(k + 1, tests)) * symbols - comparing -
            thresholds::verifier_cycles * static_cast<double>(verifier.wasted() - wasted_before);
        if (credit < 0 || verifier.limit() < k) return;
        const double one_test = symbols * static_cast<double>(k + 1) / static_cast<double>(lanes_);
        if (comparing > thresholds::comparing_to_add_a_test * one_test &&
            tests < std::min(thresholds::most_tests, pieces.shortest())) {
            ++tests;
        } else if (thresholds::test_to_drop_it * comparing < one_test && tests > likely_tests_) {
            --tests;
        }
    }
    verifier.settle(n);
}

}  // namespace stringlab::approximate::tuned
