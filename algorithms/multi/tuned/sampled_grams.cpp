#include "algorithms/multi/tuned/sampled_grams.hpp"

#include <limits>

namespace stringlab::multi {
namespace {

constexpr std::size_t longest_stride = 8;  // a bit of a table entry for each start

/// A table of 2^15 bytes stays in the first cache, and one of 2^19 in the second.
double lookup_cycles(unsigned table_bits, std::size_t q) {
    const double hashing = q <= 8 ? 1.3 : 1.8;
    if (table_bits <= 15) return hashing;
    return hashing + (table_bits <= 19 ? 0.1 * (table_bits - 14) : table_bits - 18.5);
}

}  // namespace

SampledGrams::Plan SampledGrams::plan(const GroupShape& group, const TextModel& model) {
    const std::size_t z = group.patterns.size();
    Plan best{.cycles = std::numeric_limits<double>::infinity()};
    for (std::size_t stride = 1; stride <= std::min(longest_stride, group.key_length); ++stride) {
        const std::size_t room = group.key_length - stride + 1;
        for (const std::size_t q :
             {std::min<std::size_t>(room, 8), std::min<std::size_t>(room, 16)}) {
            for (unsigned bits = 12; bits <= 24; ++bits) {
                const double collisions = static_cast<double>(z) / (1U << bits);
                const double cycles = lookup_cycles(bits, q) / static_cast<double>(stride) +
                                      (model.hit_rate(q, z) + collisions) * proposal_cycles;
                if (cycles < best.cycles) best = {cycles, q, stride, bits};
                if (collisions < 1.0 / 4096) break;
            }
        }
    }
    return best;
}

SampledGrams::SampledGrams(const GroupShape& group, const Plan& plan)
    : hash_(plan.q),
      stride_(plan.stride),
      shift_(64 - plan.table_bits),
      table_(std::size_t{1} << plan.table_bits) {
    for (const Bytes pattern : group.patterns) {
        for (std::size_t j = 0; j < stride_; ++j) {
            table_[hash_(pattern.subspan(j)) >> shift_] |= 1U << (stride_ - 1 - j);
        }
    }
}

template <std::size_t Words>
[[gnu::noinline]] void SampledGrams::look_up(const Byte* gram, std::size_t count,
                                             Byte* verdicts) const {
    // No store can alias copies, so they stay in registers.
    const GramHash hash = hash_;
    const Byte* const table = table_.data();
    const std::size_t stride = stride_;
    const unsigned shift = shift_;
    std::size_t i = 0;
    for (; i + 8 <= count; i += 8) {
        const Byte* const grams = gram + i * stride;
#pragma GCC unroll 8
        for (std::size_t j = 0; j < 8; ++j) {
            verdicts[i + j] = table[hash.at<Words>(grams + j * stride) >> shift];
        }
    }
    for (; i < count; ++i) verdicts[i] = table[hash.at<Words>(gram + i * stride) >> shift];
}

void SampledGrams::mark(Bytes text, std::size_t from, std::size_t to, Marks& marks) const {
    const std::size_t samples = (to - from + stride_ - 1) / stride_;
    const std::size_t first = from + stride_ - 1;
    if (hash_.words() == 2) {
        look_up<2>(&text[first], samples, marks.bytes.data());
    } else {
        std::size_t whole = samples;  // those at which a whole word can be read
        for (; whole > 0 && first + (whole - 1) * stride_ + 8 > text.size(); --whole) {
            const std::uint64_t word = word_in(text, first + (whole - 1) * stride_);
            marks.bytes[whole - 1] = table_[hash_.of_word(word) >> shift_];
        }
        look_up<1>(&text[first], whole, marks.bytes.data());
    }
    marks.bytes[samples - 1] &= (1U << (to - from - (samples - 1) * stride_)) - 1;
    marks.size = samples;
    marks.stride = stride_;
}

}  // namespace stringlab::multi
