#include "algorithms/core/problem.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <stdexcept>

namespace stringlab {
namespace {

using Tuple = std::span<const std::uint64_t>;

Tuple tuple_at(const Answer& answer, std::size_t index, std::size_t width) {
    return Tuple(answer.numbers).subspan(index * width, width);
}

bool before(const AnswerShape& shape, Tuple a, Tuple b) {
    const auto [in_a, in_b] = std::mismatch(a.begin(), a.end(), b.begin());
    if (in_a == a.end()) return false;
    if (!shape.fields[in_a - a.begin()].is_signed) return *in_a < *in_b;
    return static_cast<std::int64_t>(*in_a) < static_cast<std::int64_t>(*in_b);
}

/// The tuple with this index, as in "end 4, distance 1".
std::string describe(const AnswerShape& shape, const Answer& answer, std::size_t index) {
    const std::size_t width = shape.fields.size();
    std::string text;
    for (std::size_t i = 0; i < width; ++i) {
        text += (i == 0 ? "" : ", ") + std::string(shape.fields[i].name) + " ";
        text += shape.decimal(answer.numbers, index * width + i);
    }
    return text;
}

/// The first difference between two lists in any order, or an empty string.
std::string difference_of_sets(const AnswerShape& shape, const Answer& expected,
                               const Answer& actual) {
    if (expected.numbers == actual.numbers) return {};
    const std::size_t width = shape.fields.size();
    const auto [in_expected, in_actual] = std::ranges::mismatch(expected.numbers, actual.numbers);
    const auto index = static_cast<std::size_t>(in_expected - expected.numbers.begin()) / width;
    const bool missed =
        in_actual == actual.numbers.end() ||
        (in_expected != expected.numbers.end() &&
         before(shape, tuple_at(expected, index, width), tuple_at(actual, index, width)));
    return missed ? "missed " + describe(shape, expected, index)
                  : "wrongly reported " + describe(shape, actual, index);
}

/// The first difference between two ordered lists, or an empty string.
std::string difference_of_sequences(const AnswerShape& shape, const Answer& expected,
                                    const Answer& actual) {
    const std::size_t width = shape.fields.size();
    const std::size_t tuples = expected.numbers.size() / width;
    if (actual.numbers.size() != expected.numbers.size()) {
        return "gave " + std::to_string(actual.numbers.size() / width) + " entries, expected " +
               std::to_string(tuples);
    }
    for (std::size_t i = shape.unjudged * width; i < expected.numbers.size(); ++i) {
        if (expected.numbers[i] == actual.numbers[i]) continue;
        const std::size_t index = i / width;
        return "gave " + describe(shape, actual, index) + " as entry " + std::to_string(index) +
               ", expected " + describe(shape, expected, index);
    }
    return {};
}

std::string difference(const AnswerShape& shape, const Answer& expected, const Answer& actual) {
    if (shape.ordered) return difference_of_sequences(shape, expected, actual);
    if (shape.kind == AnswerShape::Kind::list) return difference_of_sets(shape, expected, actual);
    if (expected.numbers == actual.numbers) return {};
    return "gave " + describe(shape, actual, 0) + ", expected " + describe(shape, expected, 0);
}

void validate_patterns(const Problem& problem, const Query& query) {
    if (query.patterns.empty()) throw std::invalid_argument("no patterns; give at least one");
    if (problem.form == Form::pair) return;
    if (problem.form == Form::one_string) {
        if (query.patterns.size() == 1 && query.pattern().empty()) return;
        throw std::invalid_argument(std::string(problem.name) + " takes no pattern; leave it out");
    }
    for (std::size_t i = 0; i < query.patterns.size(); ++i) {
        if (!query.patterns[i].empty()) continue;
        const std::string which =
            problem.form == Form::one_pattern ? "the pattern" : "pattern " + std::to_string(i);
        throw std::invalid_argument(which + " is empty; give at least one symbol");
    }
}

}  // namespace

std::string_view Problem::pattern_name() const {
    if (form == Form::one_string) return {};
    if (form == Form::pair) return "a";
    return form == Form::many_patterns ? "patterns" : "pattern";
}

const Parameter* Problem::parameter(std::string_view key) const {
    const auto found = std::ranges::find(parameters, key, &Parameter::name);
    return found == parameters.end() ? nullptr : *found;
}

const Parameter* Problem::error_limit() const {
    const auto found = std::ranges::find_if(parameters, &Parameter::limits_errors);
    return found == parameters.end() ? nullptr : *found;
}

std::size_t Problem::errors_allowed(const Parameters& values) const {
    const Parameter* limit = error_limit();
    return limit == nullptr ? 0 : static_cast<std::size_t>(limit->get(values));
}

std::vector<Parameters> Problem::small_parameters() const {
    std::vector<Parameters> combinations(1);
    for (const Parameter* next : parameters) {
        std::vector<Parameters> longer;
        for (const Parameters& combination : combinations) {
            const std::vector<Parameters> variants = next->small_values(combination);
            longer.insert(longer.end(), variants.begin(), variants.end());
        }
        combinations = std::move(longer);
    }
    return combinations;
}

void validate(const Problem& problem, const Query& query, std::size_t n) {
    validate_patterns(problem, query);
    if (problem.equal_lengths && query.pattern().size() != n) {
        throw std::invalid_argument("a has " + std::to_string(query.pattern().size()) +
                                    " symbols and b has " + std::to_string(n) + "; " +
                                    std::string(problem.name) + " needs equal lengths");
    }
    for (const Parameter* parameter : problem.parameters) parameter->check(query);
    if (problem.check_input != nullptr) problem.check_input(query, n);
}

void validate(const Problem& problem, const Query& query, Bytes text) {
    validate(problem, query, text.size());
    if (problem.check_symbols != nullptr) problem.check_symbols(query, text);
}

void validate(const Problem& problem, const Case& input) {
    validate(problem, input.query(), as_bytes(input.text));
}

void normalise(const Problem& problem, Answer& answer) {
    if (problem.answer.kind != AnswerShape::Kind::list || problem.answer.ordered) return;
    const std::size_t width = problem.answer.fields.size();
    if (answer.numbers.size() % width != 0) return;  // malformed: `judge` says so
    const std::size_t count = answer.numbers.size() / width;
    const auto less = [&](std::size_t a, std::size_t b) {
        return before(problem.answer, tuple_at(answer, a, width), tuple_at(answer, b, width));
    };
    std::size_t sorted = 1;
    while (sorted < count && !less(sorted, sorted - 1)) ++sorted;
    if (sorted >= count) return;

    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), less);
    std::vector<std::uint64_t> numbers;
    numbers.reserve(answer.numbers.size());
    for (const std::size_t index : order) {
        for (const std::uint64_t number : tuple_at(answer, index, width)) numbers.push_back(number);
    }
    std::copy(numbers.begin(), numbers.end(), answer.numbers.begin());
}

std::string judge(const Problem& problem, const Query& query, Bytes text, const Answer& expected,
                  const Answer& actual) {
    const AnswerShape& shape = problem.answer;
    if (actual.count) {
        if (!problem.is_search) return "gave one number where a list belongs";
        if (*actual.count == entries(problem, expected)) return {};
        return "counted " + std::to_string(*actual.count) + " matches, expected " +
               std::to_string(entries(problem, expected));
    }
    const std::size_t width = shape.fields.size();
    const bool well_formed = shape.kind == AnswerShape::Kind::list
                                 ? actual.numbers.size() % width == 0
                                 : actual.numbers.size() == width;
    if (!well_formed) {
        return "gave " + std::to_string(actual.numbers.size()) + " numbers where a result has " +
               std::to_string(width);
    }
    if (problem.check_answer != nullptr) return problem.check_answer(query, text, expected, actual);
    return difference(shape, expected, actual);
}

std::size_t entries(const Problem& problem, const Answer& answer) {
    return answer.count.value_or(answer.numbers.size() / problem.answer.fields.size());
}

}  // namespace stringlab
