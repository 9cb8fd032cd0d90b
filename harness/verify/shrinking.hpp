#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "algorithms/core/problem.hpp"
#include "harness/verify/sizes.hpp"

namespace stringlab::verify {

/// The cases that are one step simpler than a given one, boldest first: shorter, with smaller
/// parameters, or with earlier letters. Any chain of such steps ends. They are made on demand,
/// and their number grows only with the logarithm of a long string's length.
class Simplifications {
public:
    /// Symbols are replaced by those that come earlier in `alphabet`, which by default has all.
    Simplifications(const Problem& problem, Case input, std::string_view alphabet = {});

    std::size_t size() const { return edits_.size(); }
    /// Nothing where that step would not give a valid case.
    std::optional<Case> operator[](std::size_t index) const;

private:
    const Problem* problem_;
    Case input_;
    std::vector<std::function<void(Case&)>> edits_;
};

}  // namespace stringlab::verify
