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

bool before(Tuple a, Tuple b) {
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
}

std::string describe(const AnswerShape& shape, Tuple tuple) {
    std::string text;
    for (std::size_t i = 0; i < tuple.size(); ++i) {
        text += (i == 0 ? "" : ", ") + std::string(shape.fields[i]) + " ";
        text += std::to_string(tuple[i]);
    }
    return text;
}

/// The first difference between two answers that are not equal.
std::string difference(const AnswerShape& shape, const Answer& expected, const Answer& actual) {
    const std::size_t width = shape.fields.size();
    if (shape.kind != AnswerShape::Kind::list) {
        return "gave " + describe(shape, actual.numbers) + ", expected " +
               describe(shape, expected.numbers);
    }
    const auto [in_expected, in_actual] =
        std::mismatch(expected.numbers.begin(), expected.numbers.end(), actual.numbers.begin(),
                      actual.numbers.end());
    const auto index = static_cast<std::size_t>(in_expected - expected.numbers.begin()) / width;
    const bool missed = in_actual == actual.numbers.end() ||
                        (in_expected != expected.numbers.end() && *in_expected < *in_actual);
    return missed ? "missed " + describe(shape, tuple_at(expected, index, width))
                  : "wrongly reported " + describe(shape, tuple_at(actual, index, width));
}

}  // namespace

void validate(const Problem& problem, const Query& query, std::size_t n) {
    if (query.patterns.empty()) throw std::invalid_argument("no patterns; give at least one");
    for (std::size_t i = 0; problem.form != Form::pair && i < query.patterns.size(); ++i) {
        if (!query.patterns[i].empty()) continue;
        const std::string which =
            problem.form == Form::one_pattern ? "the pattern" : "pattern " + std::to_string(i);
        throw std::invalid_argument(which + " is empty; give at least one symbol");
    }
    if (problem.equal_lengths && query.pattern().size() != n) {
        throw std::invalid_argument("a has " + std::to_string(query.pattern().size()) +
                                    " symbols and b has " + std::to_string(n) + "; " +
                                    std::string(problem.name) + " needs equal lengths");
    }
    if (problem.check_input != nullptr) problem.check_input(query, n);
}

void normalise(const Problem& problem, Answer& answer) {
    if (problem.answer.kind != AnswerShape::Kind::list) return;
    const std::size_t width = problem.answer.fields.size();
    if (answer.numbers.size() % width != 0) return;  // malformed: `judge` says so
    const std::size_t count = answer.numbers.size() / width;
    const auto less = [&](std::size_t a, std::size_t b) {
        return before(tuple_at(answer, a, width), tuple_at(answer, b, width));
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
    return actual.numbers == expected.numbers ? std::string() : difference(shape, expected, actual);
}

std::size_t entries(const Problem& problem, const Answer& answer) {
    return answer.count.value_or(answer.numbers.size() / problem.answer.fields.size());
}

}  // namespace stringlab
