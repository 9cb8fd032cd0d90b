#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "algorithms/core/problem.hpp"

namespace stringlab::verify {

/// The cases that are one step simpler than a given one, boldest first: shorter, with smaller
/// parameters, or with earlier letters. Any chain of such steps ends. They are made on demand,
/// and their number grows only with the logarithm of a long string's length.
class Simplifications {
public:
    Simplifications(const Problem& problem, Case input);

    std::size_t size() const { return edits_.size(); }
    /// Nothing where that step would not give a valid case.
    std::optional<Case> operator[](std::size_t index) const;

private:
    const Problem* problem_;
    Case input_;
    std::vector<std::function<void(Case&)>> edits_;
};

/// The symbols of all of a case's strings together.
std::size_t total_length(const Case& input);

}  // namespace stringlab::verify
