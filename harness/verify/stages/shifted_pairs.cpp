// The stage whose two strings share a long piece at different places. Their best alignment leaves
// the main diagonal, which an algorithm with too narrow a band cannot follow.

#include <array>

#include "harness/verify/drawing.hpp"
#include "harness/verify/stage.hpp"

namespace stringlab::verify {
namespace {

/// Each is a little more than a usual width of a band.
constexpr std::array<std::size_t, 7> shifts{20, 40, 70, 140, 270, 530, 1040};
/// Either string may have the shared piece first, and both may have common ends around all that.
constexpr std::size_t arrangements = 4;

/// The shared piece must be so long that following it is cheaper than staying on the diagonal. Over
/// a small alphabet many symbols match by chance, so it must be longer there.
std::size_t shared_length(std::size_t shift, std::size_t sigma) {
    constexpr std::size_t large_alphabet = 16;
    return shift * (sigma >= large_alphabet ? 2 : 7);
}

Case draw_shifted_pair(const Problem& problem, const Range& range, std::size_t index, Dice& dice) {
    constexpr std::size_t small_letters = 26;
    const std::string symbols = range.alphabet().substr(0, small_letters);
    const std::size_t shift = shifts[index / arrangements];
    const std::string shared = draw_uniform(symbols, shared_length(shift, symbols.size()), dice);
    std::string a = draw_uniform(symbols, shift, dice) + shared;
    std::string b = shared + draw_uniform(symbols, shift, dice);
    if (index % 2 == 1) std::swap(a, b);
    const std::string ends = draw_uniform(symbols, index % arrangements < 2 ? 0 : shift / 4, dice);
    return literal_case(problem, {ends + a + ends}, ends + b + ends);
}

}  // namespace

Stage shifted_pairs(const Problem& problem, std::uint64_t seed) {
    const std::size_t size = problem.form == Form::pair ? shifts.size() * arrangements : 0;
    const auto test = [&problem, seed](std::size_t index, const Range& range) {
        SeededDice dice(seed, "shifted pairs", index);
        return Test{{draw_shifted_pair(problem, range, index, dice)}};
    };
    return {.name = "shifted pairs", .size = size, .essential = size, .share = 0.02, .test = test};
}

}  // namespace stringlab::verify
