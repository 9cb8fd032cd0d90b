#pragma once

#include <array>
#include <string>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/problem.hpp"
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

/// Throws std::invalid_argument, which names `what` and the limit, if `size` is above it.
void require_at_most(std::size_t limit, std::size_t size, std::string_view what);

/// Throws std::invalid_argument for an algorithm that is not counted, for an input that it does
/// not support, and for one that is longer than `longest_input` or takes over `most_work`.
void require_explainable(const Algorithm& algorithm, const Case& input, std::size_t most_work);

/// Runs the algorithm on a valid input. Throws as `require_explainable`, and past the limits above.
Explanation explain(const Algorithm& algorithm, const Case& input);

/// The names and values of the parameters that matter.
std::vector<std::pair<std::string, std::string>> parameters_shown(const Problem& problem,
                                                                  const Parameters& parameters);

/// All tables and steps, as text for a terminal.
std::string explanation_text(const Explanation& explanation);

/// The graphs, in Graphviz's DOT. Throws std::invalid_argument if the run showed none.
std::string explanation_dot(const Explanation& explanation);

}  // namespace stringlab
