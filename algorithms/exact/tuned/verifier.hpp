#pragma once

#include <algorithm>
#include <cstring>

#include "algorithms/core/answer.hpp"
#include "algorithms/core/bytes.hpp"
#include "algorithms/exact/tuned/thresholds.hpp"
#include "algorithms/parts/bit_parallel/words.hpp"

namespace stringlab::exact {

/// Compares a filter's proposals with the pattern, reports the matches, and keeps an account of
/// the work, roughly in cycles. Each start passed earns one, which is less than KMP would spend.
class Verifier {
public:
    /// What a filter may spend before it has earned anything.
    static constexpr std::size_t advance(std::size_t m) { return thresholds::advance + m; }

    /// Starts are proposed in rising order, beginning at `from`.
    Verifier(Bytes pattern, Bytes text, std::size_t from, Found found)
        : pattern_(pattern), text_(text.data()), paid_until_(from), found_(found) {}

    /// False, with `start` left undecided, once the filter has overspent.
    bool check(std::size_t start) {
        if (paid_until_ > start + advance(pattern_.size())) return false;
        std::size_t price = thresholds::proposal_price;
        if (matches(text_ + start, price)) {
            found_(start);
        } else {
            wasted_ += price;
        }
        paid_until_ += price;
        return true;
    }

    /// For a start at which the filter has tested the whole pattern.
    void accept(std::size_t start) const { found_(start); }

    /// What has been spent on proposals that were no match.
    std::size_t wasted() const { return wasted_; }

    /// A position at which a failed proposal differs. Looks no further than `check` did.
    std::size_t difference(std::size_t start) const {
        const std::size_t m = pattern_.size();
        for (std::size_t j = m - std::min<std::size_t>(m, 8); j < m; ++j) {
            if (text_[start + j] != pattern_[j]) return j;
        }
        return std::mismatch(pattern_.begin(), pattern_.end(), text_ + start).first -
               pattern_.begin();
    }

private:
    /// Compares the first and the last word of the pattern, which may overlap.
    template <class Word>
    bool ends_match(const Byte* window) const {
        const std::size_t last = pattern_.size() - sizeof(Word);
        return ((word_at<Word>(window) ^ word_at<Word>(pattern_.data())) |
                (word_at<Word>(window + last) ^ word_at<Word>(&pattern_[last]))) == 0;
    }

    bool matches(const Byte* window, std::size_t& price) const {
        const std::size_t m = pattern_.size();
        if (m < 8) {
            if (m >= 4) return ends_match<std::uint32_t>(window);
            return m >= 2 ? ends_match<std::uint16_t>(window) : window[0] == pattern_[0];
        }
        if (!ends_match<std::uint64_t>(window)) return false;
        if (m <= 16) return true;
        if (word_at(window + 8) != word_at(&pattern_[8])) return false;
        price += m / thresholds::symbols_compared_per_cycle;
        return m <= 24 || std::memcmp(window + 16, &pattern_[16], m - 24) == 0;
    }

    Bytes pattern_;
    const Byte* text_;
    std::size_t paid_until_;  ///< the start by which the work so far will have been earned
    std::size_t wasted_ = 0;
    Found found_;
};

}  // namespace stringlab::exact
