#include "algorithms/multi/tuned/key_table.hpp"

namespace stringlab::multi {

KeyTable::KeyTable(const GroupShape& group, std::span<const std::uint32_t> indices)
    : hash_(group.key_length), entries_(indices.size()) {
    const std::size_t size = std::bit_ceil(std::max<std::size_t>(2 * indices.size(), 1024));
    shift_ = 64 - std::countr_zero(size) - finer_bits;
    present_.resize((size << finer_bits) / 64);
    buckets_.resize(size + 1);
    for (const Bytes pattern : group.patterns) {
        const std::size_t bit = hash_(pattern) >> shift_;
        present_[bit / 64] |= std::uint64_t{1} << bit % 64;
        ++buckets_[bit >> finer_bits].first_entry;
        buckets_[(bit >> finer_bits) + 1].price += 2 + (pattern.size() - 1) / 8;
    }
    for (std::size_t b = 1; b <= size; ++b) {
        buckets_[b].first_entry += buckets_[b - 1].first_entry;
        buckets_[b].price += buckets_[b - 1].price;
    }
    // Each bucket is filled from its end, which leaves `first_entry` at its beginning.
    for (std::size_t i = 0; i < indices.size(); ++i) {
        const Bytes pattern = group.patterns[i];
        entries_[--buckets_[hash_(pattern) >> shift_ >> finer_bits].first_entry] = {
            .head = first_word(pattern),
            .tail = first_word(pattern.last(std::min<std::size_t>(pattern.size(), 8))),
            .symbols = pattern.data(),
            .length = static_cast<std::uint32_t>(pattern.size()),
            .index = indices[i]};
    }
}

template <std::size_t Words>
std::size_t KeyTable::sift_by(Bytes text, std::size_t from, Offset* starts, std::size_t count,
                              std::uint32_t* buckets) const {
    const unsigned shift = shift_;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const Offset start = starts[i];
        const std::uint64_t hash = Words == 1 ? hash_.of_word(word_in(text, from + start))
                                              : hash_.at<Words>(&text[from + start]);
        const std::size_t bit = hash >> shift;
        starts[kept] = start;
        buckets[kept] = static_cast<std::uint32_t>(bit >> finer_bits);
        kept += present_[bit / 64] >> bit % 64 & 1;
    }
    return kept;
}

std::size_t KeyTable::sift(Bytes text, std::size_t from, Offset* starts, std::size_t count,
                           std::uint32_t* buckets) const {
    if (hash_.words() == 1) return sift_by<1>(text, from, starts, count, buckets);
    if (hash_.words() == 2) return sift_by<2>(text, from, starts, count, buckets);
    return sift_by<3>(text, from, starts, count, buckets);
}

std::size_t KeyTable::price(std::span<const std::uint32_t> buckets) const {
    std::size_t sum = 0;
    for (const std::uint32_t b : buckets) sum += buckets_[b + 1].price - buckets_[b].price;
    return sum;
}

void KeyTable::compare(Bytes text, std::size_t from, const Offset* starts,
                       std::span<const std::uint32_t> buckets, Found found) const {
    for (std::size_t i = 0; i < buckets.size(); ++i) {
        const std::size_t start = from + starts[i];
        const std::uint64_t head = word_in(text, start);
        const Entry* const end = entries_.data() + buckets_[buckets[i] + 1].first_entry;
        for (const Entry* entry = &entries_[buckets_[buckets[i]].first_entry]; entry != end;
             ++entry) {
            const std::size_t m = entry->length;
            if (m > text.size() - start) continue;
            const std::size_t in_word = std::min<std::size_t>(m, 8);
            const std::uint64_t tail = word_in(text, start + m - in_word);
            if (((head ^ entry->head) | (tail ^ entry->tail)) << (64 - 8 * in_word) != 0) continue;
            if (m <= 16 || std::memcmp(&text[start + 8], entry->symbols + 8, m - 16) == 0) {
                found(start, entry->index);
            }
        }
    }
}

}  // namespace stringlab::multi
