// The stages whose inputs are like those of daily use: texts of middling size over alphabets of
// middling size, and long lists of words. Tuned searches take paths on them that short and
// repetitive inputs never reach.

#include <algorithm>
#include <array>

#include "harness/verify/drawing.hpp"
#include "harness/verify/stage.hpp"

namespace stringlab::verify {
namespace {

/// English, German, DNA, proteins, and mixed text, each with its most frequent symbols first.
constexpr std::array<std::string_view, 5> everyday_alphabets{
    " etaoinsrhldcumfpgwybvkxjqz", " enisratdhulcgmobwfkzpvjyxq", "ATGC", "LAGVESIKRDTPNQFYMHCW",
    " etaoinsrhldcumfpgwybvk,.\nTIASxjqzHWMBEC0123456789-'!?"};

/// Draws text from one alphabet: uniformly, with a few symbols much more frequent than the rest, or
/// as words of a small vocabulary.
class Writer {
public:
    Writer(const Range& range, Dice& dice) : dice_(&dice) {
        symbols_ = everyday_alphabets[dice.one_in(2) ? 0 : dice.below(everyday_alphabets.size())];
        std::erase_if(symbols_, [&](Byte symbol) { return !range.symbols()[symbol]; });
        if (symbols_.size() < 2) symbols_ = range.alphabet();
        skewed_ = dice.one_in(2);
        if (!dice.one_in(3)) return;
        vocabulary_.resize(dice.between(5, 60));
        for (std::string& word : vocabulary_) word = letters(dice.between(1, 9)) + symbols_.front();
    }

    std::string write(std::size_t length) {
        if (vocabulary_.empty()) return letters(length);
        std::string text;
        while (text.size() < length) text += vocabulary_[rank_below(vocabulary_.size())];
        text.resize(length);
        return text;
    }

    std::string letters(std::size_t length) {
        std::string word(length, '\0');
        for (char& symbol : word) symbol = symbols_[rank_below(symbols_.size())];
        return word;
    }

private:
    /// The smaller of two draws makes the first ranks the likeliest.
    std::size_t rank_below(std::size_t bound) {
        const std::size_t rank = dice_->below(bound);
        return skewed_ ? std::min(rank, dice_->below(bound)) : rank;
    }

    Dice* dice_;
    std::string symbols_;
    bool skewed_ = false;
    std::vector<std::string> vocabulary_;
};

/// A length between `least` and `least` · 2^`doublings`, with each doubling equally likely.
std::size_t draw_magnitude(std::size_t least, std::size_t doublings, Dice& dice) {
    const std::size_t low = least << dice.below(doublings);
    return dice.between(low, 2 * low);
}

Case draw_prose(const Problem& problem, const Range& range, Dice& dice) {
    Writer writer(range, dice);
    const std::size_t m = draw_magnitude(4, dice.one_in(4) ? 5 : 3, dice);
    std::size_t n = m + draw_magnitude(64, dice.one_in(8) ? 7 : 4, dice);
    if (problem.form == Form::pair) n = m + dice.below(2 * m);
    std::string text = writer.write(n);
    std::string pattern = text.substr(dice.between(0, n - m), m);
    for (std::size_t copies = dice.below(6); copies > 0; --copies) {
        std::string copy = pattern;
        if (dice.one_in(4)) copy.replace(dice.below(m), 1, writer.letters(1));
        text.replace(dice.between(0, n - m), m, copy);
    }
    return complete(problem, std::move(pattern), std::move(text), dice);
}

/// The longest lists have over 2¹⁶ symbols, and so as many nodes in a trie.
constexpr std::array<std::size_t, 5> list_lengths{30, 130, 400, 1100, 4200};
constexpr std::array<std::size_t, 5> word_lengths{4, 9, 20, 70, 140};
constexpr std::size_t most_symbols_in_a_list = 90'000;
constexpr std::size_t rounds_of_lists = 3;

/// The first round's text has only the first and the last word, so that a slow algorithm can afford
/// it. In the last round the words differ in length.
Case draw_word_list(std::size_t z, std::size_t m, std::size_t round, const Range& range,
                    Dice& dice) {
    Writer writer(range, dice);
    Case input;
    input.patterns.resize(z);
    for (std::string& word : input.patterns)
        word = writer.letters(round + 1 < rounds_of_lists ? m : dice.between(m / 2, m));
    input.text = input.patterns.front() + input.patterns.back();
    for (std::size_t words = round == 0 ? 0 : 4; words > 0; --words)
        input.text += writer.letters(dice.below(m)) + input.patterns[dice.below(z)];
    return input;
}

}  // namespace

Stage prose(const Problem& problem, std::uint64_t seed) {
    const auto test = [&problem, seed](std::size_t index, const Range& range) {
        SeededDice dice(seed, "prose", index);
        return Test{{draw_prose(problem, range, dice)}};
    };
    return {.name = "prose", .size = 3000, .essential = 300, .share = 0.1, .test = test};
}

Stage many_patterns(const Problem& problem, std::uint64_t seed) {
    std::vector<std::pair<std::size_t, std::size_t>> lists;
    for (const std::size_t z : list_lengths) {
        for (const std::size_t m : word_lengths) {
            if (z * m <= most_symbols_in_a_list) lists.emplace_back(z, m);
        }
    }
    if (problem.form != Form::many_patterns) lists.clear();
    const auto test = [seed, lists](std::size_t index, const Range& range) {
        SeededDice dice(seed, "many patterns", index);
        const auto [z, m] = lists[index % lists.size()];
        return Test{{draw_word_list(z, m, index / lists.size(), range, dice)}};
    };
    return {.name = "many patterns",
            .size = rounds_of_lists * lists.size(),
            .essential = lists.size(),
            .share = 0.1,
            .test = test};
}

}  // namespace stringlab::verify
