#pragma once

#include <optional>

#include "algorithms/core/case.hpp"
#include "tools/distance/distance.hpp"

namespace stringlab::tools {

/// Two strings over as few symbols as keep every measure the same. Characters that only one string
/// has, and that no price names, match nothing: they become one symbol for each string.
class Numbering {
public:
    /// Throws std::invalid_argument for costs that break the rules, naming their characters.
    explicit Numbering(const Comparison& comparison);

    /// The characters that prices name have the first numbers, so `costs` holds them as bytes.
    const Costs& costs() const { return costs_; }
    const std::u32string& a() const { return a_; }
    const std::u32string& b() const { return b_; }
    std::size_t symbols() const { return symbols_; }

    /// Absent if there are more than 256 symbols.
    std::optional<Case> as_case() const;

    /// Leaves two bytes to stand for the symbols that no price names.
    static constexpr std::size_t most_priced = 254;

private:
    Costs costs_;
    std::u32string a_;
    std::u32string b_;
    std::size_t symbols_ = 0;
};

}  // namespace stringlab::tools
