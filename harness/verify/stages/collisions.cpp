// The stage whose strings differ, and yet have the same polynomial hash. It finds an algorithm that
// trusts such a hash without comparing the symbols.

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

#include "generators/words.hpp"
#include "harness/verify/drawing.hpp"
#include "harness/verify/fitting.hpp"
#include "harness/verify/stage.hpp"

namespace stringlab::verify {
namespace {

/// Says for each place by how much the first string's symbol exceeds the second's. Where that is
/// only 1, −1 or 0, the hashes collide whichever two symbols are used, and however they are coded.
using Differences = std::vector<int>;

/// For any odd base, a Thue-Morse word and its complement collide modulo 2³² from 128 symbols on,
/// and modulo 2⁶⁴ from 1,024 on (Pachocki and Radoszewski 2013).
constexpr std::array<std::size_t, 4> thue_morse_lengths{128, 1024, 256, 2048};
constexpr std::size_t rounds_of_thue_morse = 6;

/// A prime modulus has no such word, so collisions are made for the usual choices one by one.
constexpr std::array<std::int64_t, 8> usual_moduli{1'000'000'007, 1'000'000'009, 998'244'353,
                                                   2'147'483'647, 4'294'967'291, 16'777'619,
                                                   15'485'863,    1'000'003};
constexpr std::array<std::int64_t, 16> usual_bases{31, 256, 257, 131, 26,  27,  29, 53,
                                                   37, 128, 101, 33,  127, 263, 10, 911'382'323};
constexpr std::size_t directions = 2;
constexpr std::size_t shortest_tree = 32;
constexpr std::size_t longest_tree = 1024;

/// Short collisions are made for the first few of those moduli, and for every base up to this one.
constexpr std::size_t moduli_with_short_collisions = 4;
constexpr std::size_t bases_with_short_collisions = 300;
constexpr std::int64_t most_multiples = 50'000;
/// Short collisions use this many symbols, which are the small letters if the range allows them.
constexpr std::size_t symbols_of_a_collision = 26;

/// Two runs whose differences, or the squares of those, add up to a multiple of 2⁸ or 2¹⁶.
constexpr std::array<std::size_t, 4> run_lengths{16, 64, 256, 1024};
constexpr std::array<int, 3> run_differences{1, 8, 16};

Differences thue_morse_signs(std::size_t length) {
    Differences signs;
    for (const char symbol : generators::thue_morse(length))
        signs.push_back(symbol == 'a' ? 1 : -1);
    return signs;
}

/// Signs with which the powers of the base add up to 0, or none. This is the "tree attack": sort
/// the terms, and replace each two neighbours by their difference, until a difference is 0.
Differences cancelling_signs(std::int64_t base, std::int64_t modulus, std::size_t length) {
    struct Sum {
        std::int64_t value = 0;
        std::vector<std::pair<std::size_t, int>> terms;  ///< exponents with their signs
    };
    std::vector<Sum> sums;
    for (std::int64_t power = 1; sums.size() < length; power = power * base % modulus)
        sums.push_back({power, {{sums.size(), 1}}});
    while (sums.size() > 1) {
        std::stable_sort(sums.begin(), sums.end(),
                         [](const Sum& a, const Sum& b) { return a.value < b.value; });
        std::vector<Sum> differences;
        for (std::size_t i = 0; i + 1 < sums.size(); i += 2) {
            Sum& difference = differences.emplace_back(std::move(sums[i + 1]));
            difference.value -= sums[i].value;
            for (const auto& [exponent, sign] : sums[i].terms)
                difference.terms.emplace_back(exponent, -sign);
            if (difference.value != 0) continue;
            Differences signs(length);
            for (const auto& [exponent, sign] : difference.terms) signs[exponent] = sign;
            return signs;
        }
        sums = std::move(differences);
    }
    return {};
}

/// A hash may give the highest power to the first symbol or to the last.
Differences signs_for_a_usual_hash(std::size_t choice) {
    const std::int64_t modulus = usual_moduli[choice / directions % usual_moduli.size()];
    const std::int64_t base = usual_bases[choice / directions / usual_moduli.size()];
    Differences signs;
    for (std::size_t length = shortest_tree; signs.empty() && length <= longest_tree; length *= 2)
        signs = cancelling_signs(base, modulus, length);
    if (choice % directions == 0) std::reverse(signs.begin(), signs.end());
    return signs;
}

/// The digits of a multiple of the modulus in the given base, each between −`spread` and `spread`.
/// There are none if no small multiple has such digits.
Differences small_digits_of_a_multiple(std::int64_t base, std::int64_t modulus, int spread) {
    // Beyond this, too few numbers have only small digits.
    constexpr int most_base_per_spread = 13;
    if (base > std::int64_t{most_base_per_spread} * spread) return {};
    Differences digits;
    for (std::int64_t factor = 1; factor <= most_multiples; ++factor) {
        digits.clear();
        std::int64_t rest = factor * modulus;
        while (rest != 0) {
            std::int64_t digit = rest % base;
            if (2 * digit > base) digit -= base;
            if (std::abs(digit) > spread) break;
            digits.push_back(static_cast<int>(digit));
            rest = (rest - digit) / base;
        }
        if (rest == 0) return digits;
    }
    return {};
}

/// It holds where neighbouring symbols have neighbouring codes, as in ASCII.
Differences short_collision(std::size_t choice, int spread) {
    const std::int64_t modulus = usual_moduli[choice / directions % moduli_with_short_collisions];
    const auto base =
        static_cast<std::int64_t>(2 + choice / directions / moduli_with_short_collisions);
    Differences digits = small_digits_of_a_multiple(base, modulus, spread);
    if (choice % directions == 0) std::reverse(digits.begin(), digits.end());
    return digits;
}

constexpr std::size_t thue_morse_tests = rounds_of_thue_morse * thue_morse_lengths.size();
constexpr std::size_t run_tests = run_lengths.size() * run_differences.size();
constexpr std::size_t tree_tests = directions * usual_moduli.size() * usual_bases.size();
constexpr std::size_t short_tests =
    directions * moduli_with_short_collisions * (bases_with_short_collisions - 1);

/// No difference exceeds `spread`. The result is empty if this test has no such collision.
Differences collision_at(std::size_t index, int spread) {
    if (index < thue_morse_tests)
        return thue_morse_signs(thue_morse_lengths[index % thue_morse_lengths.size()]);
    index -= thue_morse_tests;
    if (index < run_tests) {
        const int difference = std::min(run_differences[index / run_lengths.size()], spread);
        Differences run(run_lengths[index % run_lengths.size()], difference);
        return run;
    }
    index -= run_tests;
    if (index < tree_tests) return signs_for_a_usual_hash(index);
    return short_collision(index - tree_tests, spread);
}

/// `symbols` is sorted.
Case colliding_case(const Problem& problem, const Differences& differences,
                    std::string_view symbols, const std::string& margin) {
    std::string first;
    std::string second;
    for (const int difference : differences) {
        first += symbols[std::max(difference, 0)];
        second += symbols[std::max(-difference, 0)];
    }
    if (problem.form == Form::one_string) return literal_case(problem, {}, first + margin + second);
    if (problem.form == Form::pair) return literal_case(problem, {first + margin}, second + margin);
    return literal_case(problem, {std::move(first)}, margin + second + margin);
}

/// A parameter that limits no errors may be the length of what is hashed.
void give_parameters_the_length(const Problem& problem, std::size_t length, Case& input) {
    Shape shape = Shape::of(input);
    for (const std::string_view name : numeric_parameters(problem)) {
        if (!problem.parameter(name)->limits_errors) shape.set(problem, name, length);
    }
    Case changed{input.patterns, input.text, shape.parameters};
    if (is_valid(problem, changed)) input = std::move(changed);
}

}  // namespace

Stage hash_collisions(const Problem& problem, std::uint64_t seed) {
    constexpr std::size_t size = thue_morse_tests + run_tests + tree_tests + short_tests;
    const auto test = [&problem, seed](std::size_t index,
                                       const Range& range) -> std::optional<Test> {
        std::string symbols = range.alphabet().substr(0, symbols_of_a_collision);
        if (symbols.size() < 2) return std::nullopt;
        std::sort(symbols.begin(), symbols.end(), [](Byte a, Byte b) { return a < b; });
        const Differences differences = collision_at(index, static_cast<int>(symbols.size()) - 1);
        if (differences.empty()) return std::nullopt;
        SeededDice dice(seed, "hash collisions", index);
        const std::size_t margin = index < thue_morse_lengths.size() ? 0 : dice.below(8);
        Case input =
            colliding_case(problem, differences, symbols, draw_uniform(symbols, margin, dice));
        give_parameters_the_length(problem, differences.size(), input);
        // Nothing would be left of the collision if it were fitted into the range.
        if (!range.admits(problem, {input})) return std::nullopt;
        return Test{{std::move(input)}};
    };
    return {
        .name = "hash collisions", .size = size, .essential = size, .share = 0.05, .test = test};
}

}  // namespace stringlab::verify
