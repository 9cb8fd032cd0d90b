#include "algorithms/mismatch/tuned/sampled_grams.hpp"

#include <algorithm>
#include <bit>
#include <bitset>

#include "algorithms/mismatch/tuned/thresholds.hpp"
#include "algorithms/parts/bit_parallel/gram_multipliers.hpp"
#include "algorithms/parts/bit_parallel/words.hpp"

namespace stringlab::mismatch::tuned {

std::size_t SampledGrams::q_for(const Job& job) {
    std::bitset<byte_values> symbols;
    for (const Byte symbol : job.pattern.first(std::min<std::size_t>(job.pattern.size(), 64)))
        symbols[symbol] = true;
    if (symbols.count() > thresholds::most_symbols_for_long_grams) return word;
    return std::clamp((job.pattern.size() + 1) / (job.k + 2), word, 2 * word);
}

std::size_t SampledGrams::stride_for(const Job& job, std::size_t q) {
    return std::min(job.pattern.size() - q + 1, thresholds::most_grams) / (job.k + 1);
}

/// Few symbols, which make q longer, defeat the other filter too.
bool SampledGrams::long_enough(const Job& job, std::size_t least_stride) {
    const std::size_t q = q_for(job);
    const std::size_t stride = stride_for(job, q);
    return stride >= q && (q > word || stride >= least_stride) &&
           job.text.size() >= thresholds::symbols_per_entered_gram * (job.k + 1) * stride;
}

SampledGrams::SampledGrams(const Job& job)
    : job_(job),
      q_(q_for(job)),
      stride_(stride_for(job, q_)),
      previous_((job.k + 1) * stride_),
      last_(std::bit_ceil(std::max<std::size_t>(thresholds::slots_per_gram * previous_.size(),
                                                thresholds::fewest_slots))),
      unused_bits_(64 - std::countr_zero(last_.size())) {
    for (std::size_t offset = 0; offset < previous_.size(); ++offset) {
        const Byte* const gram = &job.pattern[offset];
        std::uint16_t& last = last_[q_ > word ? slot_of<true>(gram) : slot_of<false>(gram)];
        previous_[offset] = last;
        last = static_cast<std::uint16_t>(offset + 1);
    }
}

template <bool Long>
std::size_t SampledGrams::slot_of(const Byte* symbols) const {
    std::uint64_t hash = word_at(symbols) * first_word_multiplier;
    if constexpr (Long) hash += word_at(symbols + q_ - word) * second_word_multiplier;
    return hash >> unused_bits_;
}

template <bool Long>
std::size_t SampledGrams::next_hit(std::size_t at, std::size_t end) const {
    const Byte* const text = job_.text.data();
    const auto taken = [&](std::size_t i) { return last_[slot_of<Long>(text + at + i * stride_)]; };
    while (at + 3 * stride_ < end && (taken(0) | taken(1) | taken(2) | taken(3)) == 0) {
        at += 4 * stride_;
    }
    while (at < end && taken(0) == 0) at += stride_;
    return at;
}

template <bool Long>
bool SampledGrams::look_up(std::size_t from, std::size_t to,
                           std::vector<std::size_t>& starts) const {
    const Byte* const text = job_.text.data();
    // Past this many q-grams of the pattern tried, counting in lanes is cheaper.
    std::size_t allowed = 2 * (job_.k + 1) + (to - from) / thresholds::windows_per_tried_gram;
    const std::size_t end = to - 1 + previous_.size();  // past the last window's last q-gram
    for (std::size_t at = next_hit<Long>(from + stride_ - 1, end); at < end;
         at = next_hit<Long>(at + stride_, end)) {
        for (std::size_t link = last_[slot_of<Long>(text + at)]; link != 0;
             link = previous_[link - 1]) {
            if (--allowed == 0) return false;
            const std::size_t offset = link - 1;
            if (at >= from + offset && at < to + offset &&
                word_at(text + at) == word_at(&job_.pattern[offset])) {
                starts.push_back(at - offset);
            }
        }
    }
    return true;
}

template bool SampledGrams::look_up<false>(std::size_t, std::size_t,
                                           std::vector<std::size_t>&) const;
template bool SampledGrams::look_up<true>(std::size_t, std::size_t,
                                          std::vector<std::size_t>&) const;

}  // namespace stringlab::mismatch::tuned
