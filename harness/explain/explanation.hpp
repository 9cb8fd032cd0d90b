#pragma once

#include <array>
#include <string>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/trace.hpp"

namespace stringlab {

/// One watched run of an algorithm: what each phase counted and showed.
struct Explanation {
    static constexpr std::size_t longest_input = 200;  ///< the text; all patterns together
    static constexpr std::size_t most_work = 1'000'000;
    static constexpr std::size_t most_entries = 100'000;

    struct Part {
        Phase phase;
        Counts counts;
        Trace trace;
    };

    const Algorithm* algorithm = nullptr;
    Case input;
    std::vector<Part> parts;  ///< the phases that the algorithm has
    Answer answer;
};

/// Runs the algorithm on a valid input. Throws std::invalid_argument for an algorithm that is not
/// counted, for an input that it does not support, and past the limits above.
Explanation explain(const Algorithm& algorithm, const Case& input);

/// All tables and steps, as text for a terminal.
std::string explanation_text(const Explanation& explanation);

/// The graphs, in Graphviz's DOT. Throws std::invalid_argument if the run showed none.
std::string explanation_dot(const Explanation& explanation);

}  // namespace stringlab
