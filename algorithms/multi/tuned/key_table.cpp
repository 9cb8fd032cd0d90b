#include "algorithms/multi/tuned/key_table.hpp"

#include <utility>

#include "algorithms/multi/tuned/thresholds.hpp"

namespace stringlab::multi {

KeyTable::KeyTable(const GroupShape& group, std::span<const std::uint32_t> indices)
    : hash_(group.key_length),
      lengths_(group.patterns.back().size() <= 8 ? Lengths::up_to_a_word
               : group.shortest() > 8            ? Lengths::over_a_word
                                                 : Lengths::mixed) {
    const std::size_t if_small =
        std::clamp<std::size_t>(thresholds::buckets_per_key_if_small * indices.size(),
                                thresholds::fewest_buckets, thresholds::most_buckets_if_small);
    const std::size_t size =
        std::bit_ceil(std::max(thresholds::buckets_per_key * indices.size(), if_small));
    shift_ = 64 - std::countr_zero(size) - finer_bits;
    present_.resize((size << finer_bits) / 64);
    buckets_.resize(size + 1);
    entries_.reserve(indices.size());

    constexpr std::uint32_t none = ~std::uint32_t{0};
    std::vector<std::uint32_t> last(size, none);  // a list of patterns for each bucket
    std::vector<std::uint32_t> previous(indices.size());
    for (std::uint32_t i = 0; i < indices.size(); ++i) {
        const std::size_t bit = hash_(group.patterns[i]) >> shift_;
        present_[bit / 64] |= std::uint64_t{1} << bit % 64;
        previous[i] = std::exchange(last[bit >> finer_bits], i);
    }
    const auto symbols_of = [&](std::uint32_t i) { return as_chars(group.patterns[i]); };
    std::vector<std::uint32_t> members;
    std::uint32_t price = 0;
    for (std::size_t b = 0; b < size; ++b) {
        buckets_[b + 1] = {static_cast<std::uint32_t>(entries_.size()), price};
        if (last[b] == none) continue;
        members.clear();
        for (std::uint32_t i = last[b]; i != none; i = previous[i]) members.push_back(i);
        std::sort(members.begin(), members.end(),
                  [&](std::uint32_t i, std::uint32_t j) { return symbols_of(i) < symbols_of(j); });
        for (std::size_t first = 0, end = 0; first < members.size(); first = end) {
            const std::string_view pattern = symbols_of(members[first]);
            for (++end; end < members.size() && symbols_of(members[end]) == pattern;) ++end;
            add_entry(group, indices, std::span(members).subspan(first, end - first));
            price += 2 + pattern.size() / 32;
        }
        buckets_[b + 1] = {static_cast<std::uint32_t>(entries_.size()), price};
    }
}

void KeyTable::add_entry(const GroupShape& group, std::span<const std::uint32_t> indices,
                         std::span<const std::uint32_t> equal) {
    const Bytes pattern = group.patterns[equal.front()];
    entries_.push_back({.head = first_word(pattern),
                        .tail = first_word(pattern.last(std::min<std::size_t>(pattern.size(), 8))),
                        .symbols = pattern.data(),
                        .length = static_cast<std::uint32_t>(pattern.size()),
                        .index = indices[equal.front()]});
    if (equal.size() == 1) return;
    entries_.back().index = copied + static_cast<std::uint32_t>(copies_.size());
    copies_.push_back(static_cast<std::uint32_t>(equal.size()));
    for (const std::uint32_t i : equal) copies_.push_back(indices[i]);
}

[[gnu::always_inline]] inline void KeyTable::report(const Entry& entry, std::size_t start,
                                                    Found found) const {
    if (entry.index < copied) return found(start, entry.index);
    const std::uint32_t* const count = &copies_[entry.index - copied];
    for (const std::uint32_t index : std::span(count + 1, *count)) found(start, index);
}

template <std::size_t Words>
std::size_t KeyTable::sift_by(Bytes text, std::size_t from, std::span<const Offset> proposed,
                              Offset* starts, std::uint32_t* buckets) const {
    const unsigned shift = shift_;
    const GramHash hash_of = hash_;
    const std::uint64_t* const present = present_.data();
    std::size_t kept = 0;
    for (const Offset start : proposed) {
        const std::uint64_t hash = Words == 1 && from + start + 8 > text.size()
                                       ? hash_of.of_word(word_in(text, from + start))
                                       : hash_of.at<Words>(&text[from + start]);
        const std::size_t bit = hash >> shift;
        starts[kept] = start;
        buckets[kept] = static_cast<std::uint32_t>(bit >> finer_bits);
        kept += present[bit / 64] >> bit % 64 & 1;
    }
    return kept;
}

std::size_t KeyTable::sift(Bytes text, std::size_t from, std::span<const Offset> proposed,
                           Offset* starts, std::uint32_t* buckets) const {
    if (hash_.words() == 1) return sift_by<1>(text, from, proposed, starts, buckets);
    if (hash_.words() == 2) return sift_by<2>(text, from, proposed, starts, buckets);
    return sift_by<3>(text, from, proposed, starts, buckets);
}

std::size_t KeyTable::price(std::span<const std::uint32_t> buckets) const {
    std::size_t sum = 0;
    for (const std::uint32_t b : buckets) {
        sum += buckets_[b + 1].price - buckets_[b].price;
        __builtin_prefetch(&entries_[buckets_[b].first_entry]);  // here the misses overlap
    }
    return sum;
}

template <KeyTable::Lengths Kind>
void KeyTable::compare_by(Bytes text, std::size_t from, const Offset* starts,
                          std::span<const std::uint32_t> buckets, Found found) const {
    const Bucket* const bounds = buckets_.data();
    const Entry* const entries = entries_.data();
    for (const std::uint32_t bucket : buckets) {
        const std::size_t start = from + *starts++;
        const Byte* const window = &text[start];
        const std::size_t room = text.size() - start;
        const std::uint64_t head =
            Kind == Lengths::over_a_word || room >= 8 ? word_at(window) : word_in(text, start);
        const auto matches = [&](const Entry& entry) {
            const std::size_t m = entry.length;
            if (m > room) return false;
            std::uint64_t differs = head ^ entry.head;
            if (Kind == Lengths::over_a_word) {
                differs |= word_at(window + m - 8) ^ entry.tail;
            } else {
                const std::size_t in_word = std::min<std::size_t>(m, 8);
                if (Kind == Lengths::mixed)
                    differs |= word_in(text, start + m - in_word) ^ entry.tail;
                differs <<= 64 - 8 * in_word;
            }
            return differs == 0 && (Kind == Lengths::up_to_a_word || m <= 16 ||
                                    std::memcmp(window + 8, entry.symbols + 8, m - 16) == 0);
        };
        // `sift` has seen to it that the bucket is not empty.
        const Entry* entry = entries + bounds[bucket].first_entry;
        const Entry* const end = entries + bounds[bucket + 1].first_entry;
        do {
            if (matches(*entry)) report(*entry, start, found);
        } while (++entry != end);
    }
}

void KeyTable::compare(Bytes text, std::size_t from, const Offset* starts,
                       std::span<const std::uint32_t> buckets, Found found) const {
    if (lengths_ == Lengths::up_to_a_word) {
        return compare_by<Lengths::up_to_a_word>(text, from, starts, buckets, found);
    }
    if (lengths_ == Lengths::over_a_word) {
        return compare_by<Lengths::over_a_word>(text, from, starts, buckets, found);
    }
    compare_by<Lengths::mixed>(text, from, starts, buckets, found);
}

}  // namespace stringlab::multi
