#include "algorithms/multi/tuned/text_model.hpp"

#include <string_view>
#include <vector>

#include "algorithms/multi/tuned/thresholds.hpp"

namespace stringlab::multi {
namespace {

using ByLength = std::array<double, GramHash::longest + 1>;

/// For each q, the share of equal pairs among the q-grams with which the sorted suffixes begin.
ByLength shares_of_equal_pairs(const std::vector<std::string_view>& suffixes) {
    ByLength grams{};
    ByLength shares{};
    ByLength run{};  // for q up to `common`, the earlier suffixes that begin with the same q-gram
    std::size_t common = 0;
    std::string_view last;
    for (const std::string_view suffix : suffixes) {
        const std::size_t shared =
            std::mismatch(last.begin(), last.end(), suffix.begin(), suffix.end()).first -
            last.begin();
        if (shared >= thresholds::copied_length) continue;
        for (std::size_t q = 1; q <= shared; ++q) {
            run[q] = q <= common ? run[q] + 1 : 1;
            shares[q] += run[q];
        }
        ++grams[suffix.size()];
        common = shared;
        last = suffix;
    }
    double count = 0;
    for (std::size_t q = GramHash::longest; q > 0; --q) {
        count += grams[q];
        if (shares[q] > 0) shares[q] /= count * (count - 1) / 2;
    }
    return shares;
}

}  // namespace

TextModel::TextModel(std::span<const Bytes> patterns) {
    std::vector<std::string_view> suffixes;
    suffixes.reserve(thresholds::gram_places * std::min(patterns.size(), thresholds::sample_size));
    alphabet_.reserve(byte_values);
    double symbols = 0;
    for (std::size_t i = 0; i < patterns.size();
         i += 1 + patterns.size() / thresholds::sample_size) {
        const std::string_view key = as_chars(patterns[i]).substr(0, GramHash::longest);
        for (std::size_t j = 0; j < key.size(); ++j, ++symbols) {
            ++frequency_[patterns[i][j]];
            if (j < thresholds::gram_places) suffixes.push_back(key.substr(j));
        }
    }
    std::sort(suffixes.begin(), suffixes.end(), [](std::string_view a, std::string_view b) {
        return a[0] != b[0] ? a[0] < b[0] : a < b;  // most are told apart without a call
    });
    double symbols_agree = 0;
    for (std::size_t symbol = 0; symbol < byte_values; ++symbol) {
        if (frequency_[symbol] == 0) continue;
        alphabet_.push_back(static_cast<Byte>(symbol));
        const double share = frequency_[symbol] /= symbols;
        symbols_agree += share * share;
    }
    // Independent symbols give a floor; the grams of natural language agree far more often.
    double independent = 1;
    const ByLength seen = shares_of_equal_pairs(suffixes);
    for (std::size_t q = 1; q < agreement_.size(); ++q) {
        independent *= symbols_agree;
        agreement_[q] = std::max(seen[q], independent);
    }
}

}  // namespace stringlab::multi
