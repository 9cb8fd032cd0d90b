#include "algorithms/regex/tuned/word_choice.hpp"

#include <algorithm>
#include <utility>

#include "algorithms/regex/tuned/thresholds.hpp"

namespace stringlab::regex::tuned {
namespace {

using Words = std::vector<std::string>;

/// Nothing for a class, an anchor, a repeat or too many words.
std::optional<Words> written_out(const Expression& expression) {
    using enum Expression::Kind;
    if (expression.kind == symbol && expression.symbols.count() == 1) {
        return Words{std::string(1, static_cast<char>(notation::first_of(expression.symbols)))};
    }
    if (expression.kind != choice && expression.kind != sequence) return std::nullopt;
    Words words(expression.kind == sequence ? 1 : 0);
    for (const Expression& part : expression.parts) {
        const std::optional<Words> of_part = written_out(part);
        if (!of_part) return std::nullopt;
        if (expression.kind == choice) {
            if (words.size() + of_part->size() > thresholds::most_words) return std::nullopt;
            words.insert(words.end(), of_part->begin(), of_part->end());
            continue;
        }
        if (*of_part == Words(1)) continue;  // no limit bounds the number of empty parts
        if (words.size() * of_part->size() > thresholds::most_words) return std::nullopt;
        for (const std::string& front : std::exchange(words, {})) {
            for (const std::string& back : *of_part) words.push_back(front + back);
        }
    }
    return words;
}

}  // namespace

std::optional<Words> WordChoice::words_of(const Expression& expression) {
    const Extent extent = extent_of(expression);
    if (extent.shortest < thresholds::shortest_word || extent.longest > thresholds::longest_word)
        return std::nullopt;
    std::optional<Words> all = written_out(expression);
    if (!all) return std::nullopt;

    // In this order, the words that end with a word follow it.
    std::ranges::sort(*all, [](const std::string& a, const std::string& b) {
        return std::lexicographical_compare(a.rbegin(), a.rend(), b.rbegin(), b.rend());
    });
    Words words;
    SymbolSet symbols;
    for (std::string& word : *all) {
        if (!words.empty() && word.ends_with(words.back())) continue;
        for (const Byte symbol : as_bytes(word)) symbols.set(symbol);
        words.push_back(std::move(word));
    }
    if (words.size() < 2 || symbols.count() < thresholds::fewest_symbols) return std::nullopt;
    return words;
}

WordChoice::WordChoice(Words words, NullProbe& probe)
    : words_(std::move(words)), searcher_(query_of(words_, {}), probe) {}

void WordChoice::search(Bytes text, NullProbe& probe, Found found) const {
    matches_.clear();
    searcher_.search(text, probe, Found(matches_));
    std::vector<std::uint64_t>& numbers = matches_.numbers;
    const std::size_t count = numbers.size() / 2;
    for (std::size_t i = 0; i < count; ++i) {
        numbers[i] = numbers[2 * i] + words_[numbers[2 * i + 1]].size();
    }
    numbers.resize(count);
    if (!std::ranges::is_sorted(numbers)) std::ranges::sort(numbers);
    for (const std::uint64_t end : numbers) found(end);
}

}  // namespace stringlab::regex::tuned
