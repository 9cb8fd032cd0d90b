#pragma once

#include <vector>

#include "algorithms/core/answer.hpp"
#include "algorithms/multi/tuned/marks.hpp"
#include "algorithms/multi/tuned/text_model.hpp"

namespace stringlab::multi {

/// A group's patterns, hashed by their keys. The price of comparing is known before any of it is
/// done, so a batch that would cost too much can be left alone with nothing reported.
class KeyTable {
public:
    /// `indices` are the patterns' numbers in the query.
    KeyTable(const GroupShape& group, std::span<const std::uint32_t> indices);

    std::size_t key_length() const { return hash_.length(); }

    /// Keeps those of the `count` starts, counted from `from`, at which a key seems to stand, and
    /// writes their buckets. Returns their number. The text has at least eight symbols.
    std::size_t sift(Bytes text, std::size_t from, Offset* starts, std::size_t count,
                     std::uint32_t* buckets) const;

    /// What `compare` may have to do: two units for each pattern, and one for each further word.
    std::size_t price(std::span<const std::uint32_t> buckets) const;

    void compare(Bytes text, std::size_t from, const Offset* starts,
                 std::span<const std::uint32_t> buckets, Found found) const;

private:
    struct Entry {
        std::uint64_t head;  ///< the first eight symbols
        std::uint64_t tail;  ///< the last eight, or the head again
        const Byte* symbols;
        std::uint32_t length;
        std::uint32_t index;
    };
    /// Both are sums over the buckets before this one.
    struct Bucket {
        std::uint32_t first_entry;
        std::uint32_t price;
    };

    /// `present_` is indexed by this many more bits of the hash than `buckets_`.
    static constexpr unsigned finer_bits = 4;

    template <std::size_t Words>
    std::size_t sift_by(Bytes text, std::size_t from, Offset* starts, std::size_t count,
                        std::uint32_t* buckets) const;

    GramHash hash_;
    unsigned shift_;
    std::vector<std::uint64_t> present_;
    std::vector<Bucket> buckets_;
    std::vector<Entry> entries_;
};

}  // namespace stringlab::multi
