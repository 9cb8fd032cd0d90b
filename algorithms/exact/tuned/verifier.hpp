#pragma once

#include <cstring>

#include "algorithms/core/answer.hpp"
#include "algorithms/core/bytes.hpp"

namespace stringlab::exact {

inline std::uint64_t word_at(const Byte* bytes) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes, sizeof word);
    return word;
}

/// Compares a filter's proposals with the pattern, reports the matches, and keeps an account of
/// the work, roughly in cycles. Each start passed earns one, which is less than KMP would spend.
class Verifier {
public:
    /// What a filter may spend before it has earned anything.
    static constexpr std::size_t advance(std::size_t m) { return 2048 + m; }

    /// Starts are proposed in rising order, beginning at `from`.
    Verifier(Bytes pattern, Bytes text, std::size_t from, Found found)
        : pattern_(pattern), text_(text.data()), paid_until_(from), found_(found) {}

    /// False, with `start` left undecided, once the filter has overspent.
    bool check(std::size_t start) {
        if (paid_until_ > start + advance(pattern_.size())) return false;
        paid_until_ += 4;
        if (matches(text_ + start)) found_(start);
        return true;
    }

    /// For a start at which the filter has tested the whole pattern.
    void accept(std::size_t start) const { found_(start); }

private:
    bool matches(const Byte* window) {
        const std::size_t m = pattern_.size();
        if (m < 8) return std::memcmp(window, pattern_.data(), m) == 0;
        for (std::size_t j = 0; j + 8 < m; j += 8, ++paid_until_) {
            if (word_at(window + j) != word_at(&pattern_[j])) return false;
        }
        return word_at(window + m - 8) == word_at(&pattern_[m - 8]);
    }

    Bytes pattern_;
    const Byte* text_;
    std::size_t paid_until_;  ///< the start by which the work so far will have been earned
    Found found_;
};

}  // namespace stringlab::exact
