#include "harness/verify/shrinking.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "generators/words.hpp"
#include "harness/verify/drawing.hpp"

namespace stringlab::verify {
namespace {

using Edits = std::vector<std::function<void(Case&)>>;

/// Up to this length, every factor of a string is tried: brackets go only together.
constexpr std::size_t short_string = 24;
/// Of more pieces than this, only the first and the last ones are tried.
constexpr std::size_t most_pieces = 128;
constexpr std::size_t first_pieces = 2;
/// Beyond this length each try is slow, so there are fewer.
constexpr std::size_t long_string = 512;
constexpr std::size_t most_pieces_of_a_long_string = 4;
/// The patterns in the middle of a longer list are only shortened all at once, or dropped.
constexpr std::size_t patterns_at_each_end = 8;

/// String 0 is the text, the others are the patterns.
auto& string_of(auto& input, std::size_t which) {
    return which == 0 ? input.text : input.patterns[which - 1];
}

/// The strings that are edited one by one: all, or the text and both ends of a long list.
std::vector<std::size_t> strings_to_edit(const Case& input) {
    const std::size_t z = input.patterns.size();
    std::vector<std::size_t> chosen;
    for (std::size_t which = 0; which <= z; ++which) {
        if (which <= patterns_at_each_end || which + patterns_at_each_end > z)
            chosen.push_back(which);
    }
    return chosen;
}

void cut(std::string& word, std::size_t at, std::size_t length) {
    word.erase(std::min(at, word.size()), length);
}

/// Calls `piece(at, length)` for halves, quarters and so on of 0…size.
void for_pieces(std::size_t size, const std::function<void(std::size_t, std::size_t)>& piece) {
    for (std::size_t length = std::bit_floor(size); length > 0; length /= 2) {
        piece(size - length, length);
        const std::size_t pieces = size / length;
        const std::size_t most = size > long_string ? most_pieces_of_a_long_string : most_pieces;
        const std::size_t tried = pieces <= most ? pieces : first_pieces;
        for (std::size_t i = 0; i < tried; ++i) {
            if ((i + 1) * length < size) piece(i * length, length);
        }
    }
}

void add_cuts(const Problem& problem, const Case& input, Edits& edits) {
    if (input.patterns.size() > 1) {
        for_pieces(input.patterns.size(), [&](std::size_t at, std::size_t length) {
            edits.emplace_back([=](Case& c) {
                c.patterns.erase(c.patterns.begin() + at, c.patterns.begin() + at + length);
            });
        });
    }
    if (input.patterns.size() > 2 * patterns_at_each_end) {
        const std::size_t m = longest_pattern(input);
        for (std::size_t by = m - 1; by > 0; by /= 2) {
            edits.emplace_back([=](Case& c) {
                for (std::string& pattern : c.patterns) cut(pattern, m - by, by);
            });
        }
    }
    if (problem.equal_lengths) return;
    for (const std::size_t which : strings_to_edit(input)) {
        const std::size_t size = string_of(input, which).size();
        const auto add = [&](std::size_t at, std::size_t length) {
            edits.emplace_back([=](Case& c) { cut(string_of(c, which), at, length); });
        };
        if (size > short_string) {
            for_pieces(size, add);
            continue;
        }
        for (std::size_t length = size; length > 0; --length) {
            for (std::size_t at = 0; at + length <= size; ++at) add(at, length);
        }
    }
}

/// Cuts from a pattern and from the text at once, so that a match survives.
void add_joint_cuts(const Case& input, Edits& edits) {
    for (std::size_t p = 0; p < std::min<std::size_t>(input.patterns.size(), 4); ++p) {
        const std::size_t m = input.patterns[p].size();
        const std::size_t n = input.text.size();
        const auto add = [&](std::size_t j, std::size_t i, std::size_t length) {
            edits.emplace_back([=](Case& c) {
                cut(c.patterns[p], j, length);
                cut(c.text, i, length);
            });
        };
        if (m <= short_string && n <= short_string) {
            for (std::size_t j = 0; j < m; ++j) {
                for (std::size_t i = 0; i < n; ++i) add(j, i, 1);
            }
            continue;
        }
        for_pieces(m, [&](std::size_t at, std::size_t length) {
            add(at, at, length);
            if (n > m) add(at, at + n - m, length);
        });
    }
}

void add_bracket_cuts(const Case& input, Edits& edits) {
    const std::size_t m = input.patterns[0].size();
    for (std::size_t close = 2; close < m && m <= 2 * short_string; ++close) {
        for (std::size_t open = 0; open + 1 < close; ++open) {
            edits.emplace_back([=](Case& c) { c.patterns[0].erase(close, 1).erase(open, 1); });
        }
    }
}

void add_parameters(const Problem& problem, const Case& input, Edits& edits) {
    for (const Parameter* parameter : problem.parameters) {
        for (const Parameters& simpler : parameter->simpler_values(input.parameters)) {
            edits.emplace_back([simpler](Case& c) { c.parameters = simpler; });
        }
    }
}

/// Cuts that keep a match only if the error limit changes with them.
void add_cuts_with_errors(const Problem& problem, const Case& input, Edits& edits) {
    const Parameter* limit = problem.error_limit();
    if (limit == nullptr) return;
    const std::size_t errors = problem.errors_allowed(input.parameters);
    const std::size_t m = input.patterns[0].size();
    // A shorter text needs more errors.
    const std::size_t n = input.text.size();
    for (std::size_t by = n > 1 ? n : 0; by > 0; by /= 2) {
        edits.emplace_back([=, by = std::min(by, n - 1)](Case& c) {
            cut(c.text, 0, by);
            limit->set(c.parameters, saturated(std::min(errors, m) + by));
        });
    }
    // A shorter pattern needs fewer errors.
    if (errors == 0) return;
    for (std::size_t j = 0; j < std::min(m, most_pieces); ++j) {
        edits.emplace_back([=](Case& c) {
            cut(c.patterns[0], j, 1);
            limit->set(c.parameters, saturated(errors - 1));
        });
    }
}

void rename(const Problem& problem, Case& input, char from, char to) {
    for (std::size_t which = 0; which <= input.patterns.size(); ++which) {
        std::string& word = string_of(input, which);
        std::replace(word.begin(), word.end(), from, to);
    }
    for (const Parameter* parameter : problem.parameters) {
        parameter->rename(input.parameters, static_cast<Byte>(from), static_cast<Byte>(to));
    }
}

/// Most faults that need a size need nothing else. Taking all variety away at once saves the many
/// small steps, each of which costs a new process if it ends in a crash.
void add_bold_steps(const Case& input, char first, Edits& edits) {
    if (total_length(input) <= short_string) return;
    const auto is_varied = [=](const std::string& word) {
        return word.find_first_not_of(first) != std::string::npos;
    };
    if (is_varied(input.text) || std::ranges::any_of(input.patterns, is_varied)) {
        edits.emplace_back([=](Case& c) {
            for (std::size_t which = 0; which <= c.patterns.size(); ++which)
                std::ranges::fill(string_of(c, which), first);
        });
    }
    if (const std::size_t m = longest_pattern(input); m < input.text.size())
        edits.emplace_back([=](Case& c) { c.text.resize(m); });
}

void add_letters(const Problem& problem, const Case& input, std::string_view order, Edits& edits) {
    std::array<bool, byte_values> used{};
    for (std::size_t which = 0; which <= input.patterns.size(); ++which) {
        for (const Byte symbol : as_bytes(string_of(input, which))) used[symbol] = true;
    }
    std::string targets;  // the first two letters, and the first that is free
    bool free_letter = false;
    for (const char from : order) {
        const bool in_use = used[static_cast<Byte>(from)];
        for (const char to : in_use ? targets : "") {
            edits.emplace_back([&problem, from, to](Case& c) { rename(problem, c, from, to); });
        }
        if (targets.size() < 2 || (!in_use && !free_letter)) targets += from;
        free_letter = free_letter || !in_use;
    }
    const char first = order.front();
    for (const std::size_t which : strings_to_edit(input)) {
        const std::string& word = string_of(input, which);
        for_pieces(word.size(), [&](std::size_t at, std::size_t length) {
            if (word.find_first_not_of(first, at) >= at + length) return;
            edits.emplace_back(
                [=](Case& c) { string_of(c, which).replace(at, length, length, first); });
        });
    }
}

}  // namespace

Simplifications::Simplifications(const Problem& problem, Case input, std::string_view alphabet)
    : problem_(&problem), input_(std::move(input)) {
    static const std::string all_bytes = generators::alphabet(byte_values);
    if (alphabet.empty()) alphabet = all_bytes;
    add_bold_steps(input_, alphabet.front(), edits_);
    add_cuts(problem, input_, edits_);
    add_parameters(problem, input_, edits_);
    add_cuts_with_errors(problem, input_, edits_);
    add_joint_cuts(input_, edits_);
    if (problem.spell != nullptr) add_bracket_cuts(input_, edits_);
    add_letters(problem, input_, alphabet, edits_);
}

std::optional<Case> Simplifications::operator[](std::size_t index) const {
    Case simpler = input_;
    edits_[index](simpler);
    return is_valid(*problem_, simpler) ? std::optional(std::move(simpler)) : std::nullopt;
}

}  // namespace stringlab::verify
