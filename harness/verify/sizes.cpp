#include "harness/verify/sizes.hpp"

#include <algorithm>

#include "harness/verify/symbols.hpp"

namespace stringlab::verify {
namespace {

std::vector<std::string_view> parameter_names(const Problem& problem, bool of_sizes) {
    std::vector<std::string_view> names;
    for (const Parameter* parameter : problem.parameters) {
        if (is_size(*parameter) == of_sizes) names.push_back(parameter->name);
    }
    return names;
}

}  // namespace

bool is_size(const Parameter& parameter) {
    return parameter.type == Parameter::Type::integer && parameter.range.least >= 0;
}

Extent extent_of(const Problem& problem, const Trial& trial, std::string_view size) {
    Extent extent;
    const auto include = [&](std::size_t value) {
        extent = {std::min(extent.least, value), std::max(extent.most, value)};
    };
    if (size == size_m) {
        if (problem.form == Form::one_string) return extent;
        for (const std::string& pattern : trial.input.patterns) include(pattern.size());
    } else if (size == size_n) {
        include(trial.input.text.size());
        for (const std::string& text : trial.earlier) include(text.size());
    } else if (size == size_z) {
        include(trial.input.patterns.size());
    } else if (size == size_sigma) {
        include(symbols_of(problem, trial).count());
    } else if (const Parameter* parameter = problem.parameter(size)) {
        if (is_size(*parameter)) include(parameter->get(trial.input.parameters));
    }
    return extent;
}

std::vector<std::string_view> lengths_of(const Problem& problem) {
    if (problem.form == Form::one_string) return {size_n};
    if (problem.form == Form::many_patterns) return {size_m, size_n, size_z};
    return {size_m, size_n};
}

std::vector<std::string_view> numeric_parameters(const Problem& problem) {
    return parameter_names(problem, true);
}

std::vector<std::string_view> other_parameters(const Problem& problem) {
    return parameter_names(problem, false);
}

bool has_default(const Problem& problem, const Case& input, std::string_view parameter) {
    const Parameter* described = problem.parameter(parameter);
    return described == nullptr || described->is_default(input.parameters);
}

std::size_t longest_pattern(const Case& input) {
    std::size_t m = 0;
    for (const std::string& pattern : input.patterns) m = std::max(m, pattern.size());
    return m;
}

std::size_t total_length(const Case& input) {
    std::size_t total = input.text.size();
    for (const std::string& pattern : input.patterns) total += pattern.size();
    return total;
}

bool has_ordinary_sizes(const Problem& problem, const Case& input) {
    if (problem.form == Form::one_string) return !input.text.empty();
    const std::size_t m = longest_pattern(input);
    return 1 <= m && m <= input.text.size();
}

std::size_t Largest::of(std::string_view size) const {
    if (size == size_m) return m;
    return size == size_n ? n : z;
}

void Largest::include(const Case& input) {
    include(Largest{longest_pattern(input), input.text.size(), input.patterns.size()});
}

void Largest::include(const Largest& other) {
    m = std::max(m, other.m);
    n = std::max(n, other.n);
    z = std::max(z, other.z);
}

}  // namespace stringlab::verify
