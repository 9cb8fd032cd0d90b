#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "harness/verify/drawing.hpp"
#include "harness/verify/stage.hpp"

namespace stringlab::verify {
namespace {

/// All sizes are enumerated whole, from the smallest, as long as they fit in this many tests.
constexpr double most_tests = 60'000;

/// All inputs with these lengths and parameters.
struct Block {
    std::string_view symbols;
    std::vector<std::size_t> pattern_lengths;
    std::size_t n = 0;
    Parameters parameters;
    std::size_t first = 0;  ///< the number of its first test
};

/// In a pattern with a notation, one more digit stands for "any symbol".
std::size_t pattern_base(const Problem& problem, const Block& block) {
    return block.symbols.size() + (problem.spell != nullptr ? 1 : 0);
}

Case case_of(const Problem& problem, const Block& block, std::size_t number) {
    const auto digit = [&](std::size_t base) {
        return std::exchange(number, number / base) % base;
    };
    const std::size_t sigma = block.symbols.size();
    Case input{.text = std::string(block.n, '\0'), .parameters = block.parameters};
    for (char& symbol : input.text) symbol = block.symbols[digit(sigma)];
    for (const std::size_t m : block.pattern_lengths) {
        std::string& pattern = input.patterns.emplace_back(m, '\0');
        std::vector<bool> any(problem.spell != nullptr ? m : 0);
        for (std::size_t j = 0; j < m; ++j) {
            const std::size_t choice = digit(pattern_base(problem, block));
            pattern[j] = block.symbols[choice % sigma];
            if (choice == sigma) any[j] = true;
        }
        if (problem.spell != nullptr) pattern = problem.spell(pattern, any, block.parameters);
    }
    return input;
}

/// Cases with symbols that the problem refuses are left for the examiner to pass over.
bool has_valid_sizes(const Problem& problem, const Case& input) {
    try {
        validate(problem, input.query(), input.text.size());
        return true;
    } catch (const std::invalid_argument&) {
        return false;
    }
}

/// The blocks whose strings have `total` symbols together, numbered from `end` on.
std::vector<Block> blocks_of(const Problem& problem, std::string_view symbols, std::size_t total,
                             std::size_t& end) {
    std::vector<Block> blocks;
    const bool is_one_string = problem.form == Form::one_string;
    const std::size_t shortest_pattern = is_one_string || problem.form == Form::pair ? 0 : 1;
    const std::size_t longest_pattern = is_one_string ? 0 : total;
    for (std::size_t m = shortest_pattern; m <= longest_pattern; ++m) {
        std::vector<std::vector<std::size_t>> splits{{m}};
        for (std::size_t cut = 1; problem.form == Form::many_patterns && cut < m; ++cut) {
            splits.push_back({cut, m - cut});
        }
        for (const std::vector<std::size_t>& lengths : splits) {
            for (const Parameters& parameters : problem.small_parameters()) {
                const Block block{symbols, lengths, total - m, parameters, end};
                if (!has_valid_sizes(problem, case_of(problem, block, 0))) continue;
                end += std::llround(std::pow(pattern_base(problem, block), m) *
                                    std::pow(symbols.size(), block.n));
                blocks.push_back(block);
            }
        }
    }
    return blocks;
}

}  // namespace

Stage small_inputs(const Problem& problem) {
    // Neighbouring values make weak hashes collide. The others are a terminator, a favourite
    // sentinel and a negative char.
    constexpr std::array<std::string_view, 2> ternary{"abc", {"\0$\xff", 3}};
    std::vector<Block> blocks;
    std::size_t size = 0;
    for (std::size_t total = 0;; ++total) {
        std::size_t end = size;
        std::vector<Block> more = blocks_of(problem, "ab", total, end);
        for (const std::string_view symbols : ternary) {
            if (total % 2 != 0) break;
            const std::vector<Block> shorter = blocks_of(problem, symbols, total / 2, end);
            more.insert(more.end(), shorter.begin(), shorter.end());
        }
        if (static_cast<double>(end) > most_tests) break;
        blocks.insert(blocks.end(), more.begin(), more.end());
        size = end;
    }
    const auto test = [&problem, blocks = std::move(blocks)](std::size_t index,
                                                             const Range& /*range*/) {
        const Block& block = *--std::partition_point(
            blocks.begin(), blocks.end(), [&](const Block& b) { return b.first <= index; });
        return Test{{case_of(problem, block, index - block.first)}};
    };
    return {.name = "small inputs", .size = size, .share = 0.25, .test = test};
}

}  // namespace stringlab::verify
