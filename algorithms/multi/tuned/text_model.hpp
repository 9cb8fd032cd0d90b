#pragma once

#include <array>
#include <span>
#include <vector>

#include "algorithms/multi/tuned/gram_hash.hpp"

namespace stringlab::multi {

/// Patterns that share a filter. They are hashed by their first `key_length` symbols, their keys.
struct GroupShape {
    std::span<const Bytes> patterns;  ///< by rising length
    std::size_t key_length;

    std::size_t shortest() const { return patterns.front().size(); }
};

/// What the text is expected to look like. It is not known yet, so a sample of the patterns stands
/// in for it. A wrong guess costs time and nothing else.
class TextModel {
public:
    explicit TextModel(std::span<const Bytes> patterns);

    /// The symbols whose frequency is not 0.
    Bytes alphabet() const { return alphabet_; }
    double frequency(Byte symbol) const { return frequency_[symbol]; }

    /// The chance that a q-gram of the text is among `count` q-grams of the patterns.
    double hit_rate(std::size_t q, std::size_t count) const {
        const double expected = static_cast<double>(count) * agreement_[q];
        return expected / (1 + expected);
    }

private:
    std::vector<Byte> alphabet_;
    std::array<double, byte_values> frequency_{};
    /// The chance that two q-grams are equal.
    std::array<double, GramHash::longest + 1> agreement_{};
};

}  // namespace stringlab::multi
