#include "algorithms/multi/tuned/anchors.hpp"

#include "algorithms/multi/tuned/nibble_kernel.hpp"
#include "algorithms/multi/tuned/thresholds.hpp"

namespace stringlab::multi {

Anchors::Anchors(std::span<const Bytes> patterns) {
    std::array<std::size_t, byte_values> occurrences{};
    for (const Bytes pattern : patterns) {
        for (const Byte symbol : pattern) ++occurrences[symbol];
    }
    for (const Bytes pattern : patterns) {
        const auto rarest = std::min_element(pattern.begin(), pattern.end(), [&](Byte a, Byte b) {
            return occurrences[a] < occurrences[b];
        });
        reach_ = std::max<std::size_t>(reach_, rarest - pattern.begin());
        symbols_[*rarest] = true;
        const unsigned bucket = 1U << *rarest / 16 % 8;
        nibbles_.low[0][*rarest % 16] |= bucket;
        nibbles_.high[0][*rarest / 16] |= bucket;
    }
}

std::size_t Anchors::next(Bytes text, std::size_t from) const {
    const auto first_before = [&](std::size_t to) {
        while (from < to && !symbols_[text[from]]) ++from;
        return from;
    };
    // In most texts one comes at once.
    if (const std::size_t soon = from + thresholds::anchor_look_ahead; first_before(soon) < soon)
        return from;
    if (shuffle_lanes() == 0) return first_before(text.size());
    while (from < text.size()) {
        const std::size_t to = std::min(from + shortest_text, text.size());
        std::array<Byte, shortest_text / 8> bits{};
        shuffle_nibbles(nibbles_, text.data(), from, to, bits.data());
        Byte any = 0;
        for (const Byte eight : bits) any |= eight;
        if (any != 0 && first_before(to) < to) return from;
        from = to;
    }
    return from;
}

}  // namespace stringlab::multi
