#include "algorithms/multi/tuned/sampled_grams.hpp"

#include <limits>

#include "algorithms/multi/tuned/thresholds.hpp"

namespace stringlab::multi {
namespace {

constexpr std::size_t most_spans = 8;  // a bit of a table entry for each

double lookup_cycles(unsigned table_bits, std::size_t q) {
    const double hashing =
        q <= 8 ? thresholds::one_word_lookup_cycles : thresholds::two_word_lookup_cycles;
    const double past_first_cache =
        thresholds::cycles_per_bit_past_first_cache * (table_bits - thresholds::first_cache_bits);
    const double past_second_cache = table_bits > thresholds::second_cache_bits
                                         ? thresholds::cycles_per_bit_past_second_cache *
                                               (table_bits - thresholds::second_cache_bits)
                                         : 0;
    return hashing + past_first_cache + past_second_cache;
}

}  // namespace

SampledGrams::Plan SampledGrams::plan(const GroupShape& group, const TextModel& model) {
    const std::size_t z = group.patterns.size();
    Plan best{.cycles = std::numeric_limits<double>::infinity()};
    const auto consider = [&](std::size_t q, std::size_t stride, std::size_t span) {
        const double hit_cycles = thresholds::proposal_cycles +
                                  thresholds::neighbour_cycles * static_cast<double>(span - 1);
        const double hits = model.hit_rate(q, z);
        double previous = std::numeric_limits<double>::infinity();
        for (unsigned bits = thresholds::first_cache_bits; bits <= thresholds::most_table_bits;
             ++bits) {
            const double size = 1U << bits;
            const double cycles = lookup_cycles(bits, q) / static_cast<double>(stride) +
                                  (hits + static_cast<double>(z) / size) * hit_cycles +
                                  thresholds::warming_cycles * size;
            if (cycles > previous) break;
            previous = cycles;
            if (cycles < best.cycles) best = {cycles, q, stride, span, bits};
        }
    };
    for (const std::size_t span : {1, 2, 3, 4, 6, 8, 12, 16, 24, 32}) {
        // Fewer spans would give a stride that a shorter span has had.
        for (std::size_t spans = span == 1 ? 1 : 5; spans <= most_spans; ++spans) {
            const std::size_t stride = spans * span;
            if (stride > group.shortest()) break;
            const std::size_t room = group.shortest() - stride + 1;
            consider(std::min<std::size_t>(room, 8), stride, span);
            if (room > 8) consider(std::min<std::size_t>(room, 16), stride, span);
        }
    }
    return best;
}

SampledGrams::SampledGrams(const GroupShape& group, const Plan& plan)
    : hash_(plan.q),
      stride_(plan.stride),
      span_(plan.span),
      shift_(64 - plan.table_bits),
      table_(std::size_t{1} << plan.table_bits) {
    for (const Bytes pattern : group.patterns) {
        for (std::size_t j = 0; j < stride_; ++j) {
            table_[hash_(pattern.subspan(j)) >> shift_] |= 1U << (stride_ - 1 - j) / span_;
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

std::size_t SampledGrams::propose(Bytes text, std::size_t from, std::size_t to,
                                  Offset* starts) const {
    Marks marks;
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
    const std::size_t last_starts = to - from - (samples - 1) * stride_;
    marks.bytes[samples - 1] &= (1U << (last_starts + span_ - 1) / span_) - 1;
    marks.size = samples;
    marks.stride = stride_;
    marks.span = span_;
    return marks.list(starts, to - from);
}

}  // namespace stringlab::multi
