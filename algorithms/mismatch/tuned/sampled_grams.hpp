#pragma once

#include <cstdint>
#include <vector>

#include "algorithms/mismatch/tuned/job.hpp"
#include "algorithms/mismatch/tuned/thresholds.hpp"

namespace stringlab::mismatch::tuned {

/// Takes the text's q-grams at a stride so short that every window holds k + 1 of them, which do
/// not overlap. One of those is unchanged in a match, so only they are looked up, among the
/// pattern's q-grams. No load waits for another. q is 8, or up to 16 for two or three symbols.
///
/// The longer the stride, the faster it is. Gives up where the pattern's q-grams are frequent, as
/// in repetitive text.
class SampledGrams {
public:
    /// The most windows to decide at a time.
    static constexpr std::size_t stretch = 32768;

    /// The stride is long enough, and so is the text for building the table.
    static bool pays(const Job& job, std::size_t least_stride) {
        return job.text.size() >= thresholds::shortest_text_to_sample &&
               job.pattern.size() >= word * (job.k + 1) && long_enough(job, least_stride);
    }

    explicit SampledGrams(const Job& job);

    /// Appends starts in [from, to), among which are those of all matches, or returns false.
    bool propose(std::size_t from, std::size_t to, std::vector<std::size_t>& starts) const {
        return q_ > word ? look_up<true>(from, to, starts) : look_up<false>(from, to, starts);
    }

private:
    static constexpr std::size_t word = sizeof(std::uint64_t);

    static std::size_t q_for(const Job& job);
    static std::size_t stride_for(const Job& job, std::size_t q);
    static bool long_enough(const Job& job, std::size_t least_stride);
    template <bool Long>
    std::size_t slot_of(const Byte* symbols) const;
    /// The first sample from `at` on whose slot is taken, or one that is not before `end`.
    template <bool Long>
    std::size_t next_hit(std::size_t at, std::size_t end) const;
    template <bool Long>
    bool look_up(std::size_t from, std::size_t to, std::vector<std::size_t>& starts) const;

    const Job& job_;
    std::size_t q_;
    std::size_t stride_;
    /// Chains of the pattern's q-grams with one hash, as offset + 1; 0 ends one.
    std::vector<std::uint16_t> previous_;
    std::vector<std::uint16_t> last_;
    int unused_bits_;
};

}  // namespace stringlab::mismatch::tuned
