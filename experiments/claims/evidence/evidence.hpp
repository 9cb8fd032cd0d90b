#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/problem.hpp"

namespace stringlab::claims {

struct Line {
    enum class Kind { measured, theory, rival };

    std::string label;
    Kind kind = Kind::measured;
    std::vector<std::pair<double, double>> points;
};

/// One plot of measurement against theory.
struct Series {
    std::string title;
    std::string x_label;
    std::string y_label;
    bool log_x = false;
    bool log_y = false;
    std::vector<Line> lines;
};

struct Counterexample {
    const Problem* problem = nullptr;
    Case input;
};

/// An input that is worth stepping through, and the algorithms to run on it side by side.
struct Example {
    std::string label;
    std::string note;  ///< for the head of its page
    std::vector<Algorithm> algorithms;
    Case input;
};

/// What came of putting one proposition to the test.
struct Evidence {
    bool passed = false;
    std::string measured;
    std::string method;
    std::optional<Counterexample> counterexample;
    std::optional<Series> series;
    std::optional<Example> example;
};

/// Passes where the proposition did not: for what a lecture states and we correct.
Evidence refuted(Evidence evidence);

Evidence plotted(Evidence evidence, Series series);

/// An exact count, or a worked table in the form that `shown` gives it.
Evidence exactly(std::string_view what, double measured, double expected);
Evidence exactly(std::string_view what, const std::string& measured, std::string_view expected);

/// A figure that is given only roughly. `tolerance` is a share of `expected`.
Evidence about(std::string_view what, double measured, double expected, double tolerance);

/// A whole number with its digits grouped, as from 1,000 on any number is; else four digits.
std::string shown(double number);

/// Numbers with spaces between them.
template <class Number>
std::string shown(const std::vector<Number>& numbers) {
    std::string text;
    for (const Number number : numbers) {
        text += (text.empty() ? "" : " ") + shown(static_cast<double>(number));
    }
    return text;
}

/// Rows with slashes between them.
template <class Number>
std::string shown(const std::vector<std::vector<Number>>& rows) {
    std::string text;
    for (const auto& row : rows) text += (text.empty() ? "" : " / ") + shown(row);
    return text;
}

}  // namespace stringlab::claims
