#pragma once

#include <string>
#include <vector>

#include "generators/random.hpp"
#include "harness/worst_case/finder.hpp"

namespace stringlab {

/// An input before its patterns are put into the problem's notation.
struct Candidate {
    std::vector<std::string> patterns;
    std::string text;
    std::vector<bool> any;  ///< where the patterns have wildcards; empty without a notation
};

/// Where the search for a worst case starts, and how it moves.
class Candidates {
public:
    Candidates(const WorstCaseRequest& request, const Problem& problem);

    std::size_t starts() const;
    /// The request's own start; then periodic, Fibonacci and other words, as they are and with one
    /// symbol changed. The plainest come first, since a small effort may not reach the others.
    Candidate start(std::size_t index);

    /// Makes one random change: to a symbol, or to the structure of a whole string.
    void change(Candidate& candidate);

private:
    std::string word(std::size_t family, std::size_t length);
    std::string lone_text(std::size_t index);
    std::string changed_at(std::string string, std::size_t at) const;
    void change_string(std::string& string, const std::string& other);

    WorstCaseRequest request_;
    bool wildcards_;
    bool one_string_;
    generators::Random random_;
};

}  // namespace stringlab
