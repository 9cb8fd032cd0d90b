#include "experiments/claims/evidence/small_inputs.hpp"

#include <fmt/format.h>

#include <numeric>

#include "algorithms/catalog.hpp"
#include "harness/worst_case/every_string.hpp"

namespace stringlab::claims {
namespace {

/// The lengths of the patterns, then of the text.
using Shape = std::vector<std::size_t>;

std::vector<Shape> shapes_of(const SmallInputs& inputs, std::size_t shortest_pattern) {
    std::vector<Shape> shapes{{}};
    for (std::size_t string = 0; string <= inputs.z; ++string) {
        const bool text = string == inputs.z;
        std::vector<Shape> longer;
        for (const Shape& shape : shapes) {
            for (std::size_t length = text ? 0 : shortest_pattern;
                 length <= (text ? inputs.n : inputs.m); ++length) {
                longer.emplace_back(shape).push_back(length);
            }
        }
        shapes = std::move(longer);
    }
    return shapes;
}

void cut_into(Case& input, const std::string& all, const Shape& shape) {
    std::size_t at = 0;
    for (std::size_t i = 0; i < input.patterns.size(); at += shape[i++]) {
        input.patterns[i].assign(all, at, shape[i]);
    }
    input.text.assign(all, at);
}

std::string described(const SmallInputs& inputs) {
    return fmt::format("every input over {} symbols with {}m ≤ {}{}{}", inputs.symbols.size(),
                       inputs.z > 1 ? fmt::format("z = {}, ", inputs.z) : "", inputs.m,
                       inputs.n > 0 ? fmt::format(", n ≤ {}", inputs.n) : "",
                       inputs.k > 0 ? fmt::format(", k ≤ {}", inputs.k) : "");
}

}  // namespace

Evidence always(std::string_view what, std::string_view problem_name, const SmallInputs& inputs,
                const std::function<bool(const Case&)>& property) {
    const Problem& problem = Catalog::built_in().problem(problem_name);
    const std::vector<Shape> shapes = shapes_of(inputs, problem.form == Form::pair ? 0 : 1);
    Evidence evidence{.method = described(inputs)};
    Case input{.patterns = std::vector<std::string>(inputs.z)};
    double tried = 0;
    for (std::size_t total = 0; total <= inputs.z * inputs.m + inputs.n; ++total) {
        for (const Shape& shape : shapes) {
            if (std::accumulate(shape.begin(), shape.end(), std::size_t{0}) != total) continue;
            for_each_string(inputs.symbols, total, Naming::every, [&](const std::string& all) {
                cut_into(input, all, shape);
                for (std::size_t k = 0; k <= inputs.k && !evidence.counterexample; ++k, ++tried) {
                    input.parameters.k = k;
                    if (!property(input)) evidence.counterexample = {&problem, input};
                }
            });
            if (!evidence.counterexample) continue;
            evidence.measured = fmt::format("{}: false on an input of {} symbols", what, total);
            return evidence;
        }
    }
    evidence.passed = tried > 0;
    evidence.measured = fmt::format("{}: true on all {} small inputs", what, shown(tried));
    return evidence;
}

std::vector<std::string> all_strings(std::string_view symbols, std::size_t shortest,
                                     std::size_t longest) {
    std::vector<std::string> strings;
    for (std::size_t length = shortest; length <= longest; ++length) {
        for_each_string(symbols, length, Naming::every,
                        [&](const std::string& string) { strings.push_back(string); });
    }
    return strings;
}

}  // namespace stringlab::claims
