#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "algorithms/catalog.hpp"

namespace stringlab::tools {

/// Which algorithms may solve a problem: those that the user's globs match, or any without globs.
class Choice {
public:
    Choice(const Catalog& catalog, const std::vector<std::string>& globs);

    /// Did the user name algorithms?
    bool stated() const { return stated_; }

    /// The first of `problems` that has an algorithm here. Throws std::invalid_argument if none
    /// has.
    std::string_view problem_among(const std::vector<std::string_view>& problems) const;

    /// Calls `use` with the problem's algorithms, fastest first, until one does not throw
    /// Unsupported. Throws std::invalid_argument if all do.
    auto with_fastest(std::string_view problem, auto&& use) const {
        std::string refusal;
        for (const Algorithm* algorithm : fastest_first(problem)) {
            try {
                return use(*algorithm);
            } catch (const Unsupported& reason) {
                if (refusal.empty()) refusal = algorithm->name() + ": " + reason.what();
            }
        }
        throw std::invalid_argument(refusal + (stated_ ? "; leave out --algorithm" : ""));
    }

private:
    std::vector<const Algorithm*> fastest_first(std::string_view problem) const;

    std::vector<const Algorithm*> algorithms_;
    bool stated_;
};

}  // namespace stringlab::tools
