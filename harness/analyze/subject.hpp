#pragma once

#include <array>
#include <memory>
#include <string>
#include <string_view>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/problem.hpp"

namespace stringlab::analysis {

/// What is analysed: one count of one algorithm's search for one query, over one alphabet.
/// Symbols that the algorithm cannot tell apart form one class.
struct Subject {
    /// `input` gives the patterns and parameters. Throws Unsupported for an algorithm that does
    /// not scan, and std::invalid_argument for a query that is none of its problem.
    Subject(const Algorithm& algorithm, Case input, std::string_view symbols, Count count);
    Subject(const Subject&) = delete;
    Subject& operator=(const Subject&) = delete;

    const Algorithm& algorithm;
    Case input;
    Query query;
    std::string symbols;
    Count count;
    std::size_t m = 0;  ///< of the longest pattern
    std::unique_ptr<Searcher> searcher;

    std::string classes;  ///< one symbol of each
    std::array<Byte, byte_values> class_of{};
};

/// Throws Unsupported, with the cause, unless the algorithm says where its windows start.
void require_scan(const Algorithm& algorithm);

}  // namespace stringlab::analysis
