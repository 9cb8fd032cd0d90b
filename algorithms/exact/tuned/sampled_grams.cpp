#include "algorithms/exact/tuned/sampled_grams.hpp"

#include <algorithm>
#include <bit>
#include <bitset>
#include <cmath>

namespace stringlab::exact {
namespace {

/// Beyond this, entering more q-grams costs more than the longer stride saves.
constexpr std::size_t longest_stride = 4096;
constexpr unsigned slot_bits = 18;
constexpr std::size_t slots = std::size_t{1} << slot_bits;
constexpr std::size_t slots_per_chain = 64;
constexpr std::size_t batch = 64;

template <std::size_t Q>
std::size_t slot_of(const Byte* gram) {
    std::uint64_t hash = word_at(gram) * 0x9E3779B97F4A7C15;
    if constexpr (Q == 16) hash += word_at(gram + 8) * 0xC2B2AE3D27D4EB4F;
    return hash >> (64 - slot_bits);
}

/// 16-grams shorten the stride and straddle more cache lines. They pay once the pattern holds a
/// notable share of its alphabet's 8-grams, or is long enough to hold a language's common phrases.
bool needs_long_grams(Bytes pattern) {
    if (pattern.size() >= 512) return true;
    std::bitset<byte_values> alphabet;
    for (const Byte symbol : pattern) alphabet[symbol] = true;
    return std::pow(alphabet.count(), 8) < 128.0 * static_cast<double>(pattern.size());
}

}  // namespace

SampledGrams::SampledGrams(Bytes pattern)
    : m_(pattern.size()),
      long_grams_(needs_long_grams(pattern)),
      stride_(std::min(m_ - (long_grams_ ? 16 : 8) + 1, longest_stride)),
      present_(slots / 64),
      last_(slots / slots_per_chain),
      previous_(stride_) {
    long_grams_ ? enter_grams<16>(pattern) : enter_grams<8>(pattern);
}

template <std::size_t Q>
void SampledGrams::enter_grams(Bytes pattern) {
    for (std::size_t offset = 0; offset < stride_; ++offset) {
        const std::size_t slot = slot_of<Q>(&pattern[offset]);
        present_[slot / 64] |= std::uint64_t{1} << slot % 64;
        previous_[offset] = last_[slot / slots_per_chain];
        last_[slot / slots_per_chain] = offset + 1;
    }
}

std::size_t SampledGrams::scan(Bytes text, std::size_t from, Verifier& verifier) const {
    return long_grams_ ? scan_grams<16>(text, from, verifier) : scan_grams<8>(text, from, verifier);
}

template <std::size_t Q>
std::size_t SampledGrams::scan_grams(Bytes text, std::size_t from, Verifier& verifier) const {
    const std::size_t windows = text.size() - m_ + 1;
    const std::size_t stride = stride_;
    const std::uint64_t* const present = present_.data();

    // The q-gram at `at` decides the starts in (at − stride, at].
    const std::size_t end = windows + stride - 1;
    for (std::size_t at = from + stride - 1; at < end;) {
        // Hits are collected without a branch, since a wrong guess would cancel the loads ahead.
        std::uint64_t hits = 0;  // bit i: the q-gram i + 1 strides before `at`
        const auto look_up = [&] {
            const std::size_t slot = slot_of<Q>(&text[at]);
            hits = 2 * hits + (present[slot / 64] >> slot % 64 & 1);
            at += stride;
        };
        if (at + batch * stride <= end) {
#pragma GCC unroll 8
            for (std::size_t i = 0; i < batch; ++i) look_up();
        } else {
            look_up();
        }
        for (; hits != 0; hits ^= std::bit_floor(hits)) {
            const std::size_t hit = at - std::bit_width(hits) * stride;
            for (std::size_t link = last_[slot_of<Q>(&text[hit]) / slots_per_chain]; link != 0;
                 link = previous_[link - 1]) {
                const std::size_t start = hit - (link - 1);
                if (start >= windows) return windows;
                if (!verifier.check(start)) return start;
            }
        }
    }
    return windows;
}

}  // namespace stringlab::exact
