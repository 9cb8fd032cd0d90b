#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/problem.hpp"

namespace stringlab {

/// Problems and their algorithms. Pointers to entries stay valid as more are added.
/// A name that matches nothing throws std::invalid_argument, with a suggestion.
class Catalog {
public:
    /// Every algorithm of this build.
    static const Catalog& built_in();

    /// A plug-in's algorithm takes the name of a built-in one, which becomes `NAME@catalog`. Throws
    /// std::invalid_argument if the name is taken otherwise.
    void add(Algorithm algorithm);

    const std::deque<Algorithm>& algorithms() const { return algorithms_; }
    const std::vector<const Problem*>& problems() const { return problems_; }
    /// The problems' parameters, one for each name: the integers, the choices, the structures.
    std::vector<const Parameter*> parameters() const;

    const Problem& problem(std::string_view name) const;
    const Algorithm& algorithm(std::string_view name) const;
    /// Null if there is none.
    const Algorithm* find(std::string_view name) const;
    /// The same, but never a plug-in's: the built-in algorithm that has or had this name.
    const Algorithm* find_built_in(std::string_view name) const;
    const Algorithm& oracle(const Problem& problem) const;

    /// The entries that match any of the globs, in catalog order; all entries for no globs.
    std::vector<const Algorithm*> select(const std::vector<std::string>& globs) const;

private:
    [[noreturn]] void refuse_algorithm(std::string_view name) const;

    std::deque<Algorithm> algorithms_;
    std::vector<const Problem*> problems_;
};

/// Shell-style matching, with `*`, `?` and `[...]`.
bool matches_glob(const std::string& glob, const std::string& name);

}  // namespace stringlab
