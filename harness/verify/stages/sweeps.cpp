// The stages that walk over sizes at which machine words, vectors and counters end.

#include <algorithm>
#include <array>

#include "generators/words.hpp"
#include "harness/verify/drawing.hpp"
#include "harness/verify/stage.hpp"

namespace stringlab::verify {
namespace {

constexpr std::size_t widest_vector = 64;
constexpr std::size_t sixteen_bits = 65'536;

struct Place {
    std::size_t m;
    std::size_t n;
    std::size_t start;  ///< of the planted match
};

std::vector<std::size_t> around(std::initializer_list<std::size_t> sizes) {
    std::vector<std::size_t> all;
    for (const std::size_t size : sizes) all.insert(all.end(), {size - 1, size, size + 1});
    return all;
}

/// Matches at the first `offsets` offsets from both ends.
void add_places(std::size_t m, std::size_t n, std::size_t offsets, std::vector<Place>& places) {
    if (n < m) return places.push_back({m, n, 0});
    for (std::size_t start = 0; start <= n - m; ++start) {
        if (start < offsets || n - m - start < offsets) places.push_back({m, n, start});
    }
}

Test planted(const Problem& problem, const Place& place, Dice& dice) {
    const std::string symbols = draw_alphabet(dice);
    std::string pattern = draw_string(symbols, place.m, dice);
    std::string text = draw_string(symbols, place.n, dice);
    std::string copy = pattern.substr(0, place.n);
    if (dice.one_in(3)) {  // a near miss, often in the first or the last symbol
        const std::size_t last = copy.size() - 1;
        copy[dice.one_in(2) ? last * dice.below(2) : dice.between(0, last)] ^= 1 << dice.below(8);
    }
    text.replace(place.start, copy.size(), copy);
    return {{.input = complete(problem, std::move(pattern), std::move(text), dice),
             .gap = dice.below(widest_vector)}};
}

Stage sweep(const Problem& problem, std::uint64_t seed, std::vector<Place> places, Stage stage) {
    stage.size = places.size();
    stage.test = [&problem, seed, places = std::move(places)](std::size_t index,
                                                              const Range& /*range*/) {
        SeededDice dice(seed, index);
        return planted(problem, places[scattered(index, places.size())], dice);
    };
    return stage;
}

/// `z` different patterns of three symbols, of which the text holds the first and the last.
Case crowd(std::size_t z) {
    Case input;
    for (std::size_t i = 0; i < z; ++i) {
        input.patterns.push_back({static_cast<char>('a' + i / sixteen_bits),
                                  static_cast<char>(i / byte_values), static_cast<char>(i)});
    }
    input.text = input.patterns.front() + input.patterns.back();
    return input;
}

}  // namespace

Stage boundaries(const Problem& problem, std::uint64_t seed) {
    std::vector<std::size_t> sizes = around({2, 8, 16, 32, 64, 128, 256});
    sizes.insert(sizes.end(), {4, 5});
    std::vector<Place> places;
    for (const std::size_t m : sizes) {
        for (const std::size_t n : sizes) add_places(m, n, widest_vector + 1, places);
        add_places(m, m + 2 * widest_vector, widest_vector + 1, places);
    }
    return sweep(problem, seed, std::move(places), {.name = "boundaries", .share = 0.25});
}

Stage long_inputs(const Problem& problem, std::uint64_t seed) {
    std::vector<Place> places;
    for (const std::size_t size : around({sixteen_bits})) {
        for (const std::size_t m : {1, 3, 8, 33, 65}) {
            add_places(m, size, 1, places);
            add_places(m, size + m + 1, 2, places);
        }
        add_places(size, size + 1, 1, places);
        add_places(size, 2, 1, places);
    }
    return sweep(problem, seed, std::move(places), {.name = "long inputs", .share = 0.1});
}

Stage many_matches(const Problem& problem, std::uint64_t seed) {
    struct Run {
        std::string_view period;
        std::size_t m;
        std::size_t matches;
    };
    std::vector<Run> runs;
    for (const std::size_t matches : {128, 257, 1025, 32'769, 65'537}) {
        runs.insert(runs.end(), {{"a", 1, matches}, {"ab", 4, matches}, {"a", 17, matches}});
        if (matches <= 1025) runs.push_back({"a", matches, matches});
    }
    std::vector<std::size_t> crowds;
    if (problem.form == Form::many_patterns) crowds = {9, 65, 257, 1025, sixteen_bits + 1};
    // Each run comes once more with a text that has no match, so that distances are large too.
    const auto test = [&problem, seed, runs, crowds](std::size_t index,
                                                     const Range& /*range*/) -> Test {
        if (index >= 2 * runs.size()) return {{crowd(crowds[index - 2 * runs.size()])}};
        const auto& [period, m, matches] = runs[index / 2];
        const std::size_t n = m + (matches - 1) * period.size();
        std::string pattern = generators::periodic(period, problem.equal_lengths ? n : m);
        std::string text = generators::periodic(index % 2 == 0 ? period : "c", n);
        if (problem.spell == nullptr) return {{{{std::move(pattern)}, std::move(text)}}};
        SeededDice dice(seed, index);
        return {{complete(problem, std::move(pattern), std::move(text), dice)}};
    };
    return {.name = "many matches",
            .size = 2 * runs.size() + crowds.size(),
            .share = 0.1,
            .test = test};
}

}  // namespace stringlab::verify
