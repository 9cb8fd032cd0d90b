#include "algorithms/approximate/tuned/sample_filter.hpp"

#include <bit>
#include <limits>
#include <utility>

#include "algorithms/approximate/tuned/thresholds.hpp"
#include "algorithms/parts/bit_parallel/gram_multipliers.hpp"
#include "algorithms/parts/bit_parallel/words.hpp"

namespace stringlab::approximate::tuned {

SampleFilter::SampleFilter(Bytes pattern) : m_(std::ssize(pattern)) {
    in_pattern_.resize(
        std::bit_ceil(thresholds::slots_per_sample_gram *
                      std::max<std::size_t>(pattern.size(), thresholds::fewest_sample_grams)));
    shift_ = 64 - std::countr_zero(in_pattern_.size());
    for (Offset at = 0; at + gram <= m_; ++at) in_pattern_[slot_of(&pattern[at])] = 1;
}

/// The stride at which a hit holds k samples that errors may spoil, and some spare ones.
Offset SampleFilter::stride_for(Offset m, Offset limit) {
    return (m - limit - gram + 1) /
           (limit + thresholds::spare_samples + limit / thresholds::errors_per_spare_sample);
}

double SampleFilter::cost(Offset m, Offset limit) {
    const Offset stride = stride_for(m, limit);
    return stride < gram ? std::numeric_limits<double>::infinity()
                         : thresholds::counted_sample_cycles / static_cast<double>(stride);
}

std::size_t SampleFilter::slot_of(const Byte* sample) const {
    static_assert(gram == sizeof(std::uint64_t));
    return (word_at(sample) * first_word_multiplier) >> shift_;
}

void SampleFilter::run(Verifier& verifier) const {
    const Bytes text = verifier.text();
    const Offset n = std::ssize(text);
    const Offset k = verifier.limit();
    const Offset stride = stride_for(m_, k);
    const Offset inside = (m_ - k - gram + 1) / stride;  // even the shortest hit holds so many
    const Byte* const in_pattern = in_pattern_.data();

    std::vector<std::int32_t> recent(inside);  // a ring: which of the last samples were found
    Offset surplus = k - inside;               // those found, less those that a hit needs
    Offset suspected = 0;
    const Offset begin = std::max<Offset>(0, verifier.settled() + 1 - m_ - k);
    const Offset wasted_before = verifier.wasted();
    for (Offset at = begin; at + gram <= n;) {
        const Offset round = std::min(inside, (n - gram - at) / stride + 1);
        for (Offset slot = 0; slot < round; ++slot, at += stride) {
            const std::int32_t found = in_pattern[slot_of(&text[at])];
            surplus += found - std::exchange(recent[slot], found);
            if (surplus >= 0) [[unlikely]] {
                // The ends for which this is the last whole sample.
                verifier.suspect(at + gram, at + gram + stride - 1);
                suspected += stride;
            }
        }
        if (suspected < thresholds::lengths_per_check * m_) continue;
        suspected = 0;
        verifier.settle(std::min(n, at + gram - 1));
        if (verifier.finished()) return;
        const Offset allowed = thresholds::sample_waste_lengths * m_ +
                               (at - begin) / thresholds::symbols_per_sample_waste;
        if (verifier.wasted() - wasted_before > allowed) return;
    }
    verifier.settle(n);
}

}  // namespace stringlab::approximate::tuned
