#include <fmt/format.h>

#include "harness/cases/parameter_json.hpp"
#include "harness/explain/explanation.hpp"
#include "harness/explain/grid.hpp"
#include "harness/explain/views.hpp"

namespace stringlab {
namespace {

std::string value_in_words(const Parameter& parameter, const Parameters& parameters) {
    if (parameter.structure.describe != nullptr) {
        return parameter.structure.describe(parameters, visible);
    }
    const Value value = parameter.value(parameters);
    return parameter.type == Parameter::Type::choice ? value.text : value_line(value);
}

std::string input_text(const Problem& problem, const Case& input) {
    Grid grid;
    grid.flush_left(0);
    grid.flush_left(1);
    std::size_t line = 0;
    const auto add = [&](std::string name, std::string value) {
        grid.put(line, 0, std::move(name));
        grid.put(line++, 1, std::move(value));
    };
    const auto add_string = [&](std::string_view name, const std::string& string) {
        add(std::string(name), '"' + visible(string) + '"');
    };
    if (problem.form == Form::many_patterns) {
        for (std::size_t i = 0; i < input.patterns.size(); ++i) {
            add_string(fmt::format("pattern {}", i), input.patterns[i]);
        }
    } else if (problem.form != Form::one_string) {
        add_string(problem.pattern_name(), input.patterns[0]);
    }
    add_string(problem.text_name(), input.text);
    for (const auto& [name, value] : parameters_shown(problem, input.parameters)) add(name, value);
    return grid.text(2);
}

std::string counts_text(const Counts& counts) {
    std::string text;
    for (const Count count : all_counts) {
        if (counts[count] == 0) continue;
        std::string_view name = name_of(count);
        if (counts[count] == 1) name.remove_suffix(1);
        text += fmt::format("{} {} {}", text.empty() ? ":" : ",", counts[count], name);
    }
    return text;
}

std::string part_text(const Explanation::Part& part, views::Subject subject, Form form) {
    const Trace& trace = part.trace;
    std::string body =
        form == Form::one_string
            ? views::tables(trace, subject.text, "text")
            : views::tables(trace, part.phase == Phase::prepare ? subject.pattern : "", "pattern");
    body += views::graph(trace);
    // Where there is a table, its cells say all that the comparisons would.
    body += trace.cells.empty() ? views::windows(trace, subject) : views::matrix(trace, subject);
    body += part.phase == Phase::prepare
                ? views::bit_rows(trace, subject.pattern, "bit vectors of the pattern's symbols")
                : views::bit_rows(trace, subject.text, "bit vectors after each symbol");
    body += views::reads(trace, subject.text) + views::logs(trace);
    const std::string counts = counts_text(part.counts);
    if (body.empty() && counts.empty()) return {};
    return fmt::format("\n== {}{}\n{}", name_of(part.phase), counts, body);
}

std::string answer_text(const Problem& problem, const Answer& answer) {
    const AnswerShape& shape = problem.answer;
    if (answer.count > 0U)
        return fmt::format("  {} match{}\n", *answer.count, answer.count > 1U ? "es" : "");
    if (answer.numbers.empty()) return problem.is_search ? "  no match\n" : "  empty\n";
    const std::size_t width = shape.fields.size();
    Grid grid;
    for (std::size_t i = 0; i < answer.numbers.size(); ++i) {
        grid.put(0, i % width, std::string(shape.field_at(i).name));
        grid.put(i / width + 1, i % width, shape.decimal(answer.numbers, i));
    }
    if (shape.cigar) {
        grid.put(0, width, "cigar");
        grid.put(1, width, answer.cigar);
    }
    return grid.text(2);
}

}  // namespace

std::vector<std::pair<std::string, std::string>> parameters_shown(const Problem& problem,
                                                                  const Parameters& parameters) {
    std::vector<std::pair<std::string, std::string>> shown;
    for (const Parameter* parameter : problem.parameters) {
        if (!parameter->required && parameter->is_default(parameters)) continue;
        shown.emplace_back(parameter->name, value_in_words(*parameter, parameters));
    }
    return shown;
}

std::string explanation_text(const Explanation& explanation) {
    const Algorithm& algorithm = *explanation.algorithm;
    const Problem& problem = *algorithm.problem;
    const Case& input = explanation.input;
    views::Subject subject{.text = input.text};
    if (input.patterns.size() == 1 && problem.spell == nullptr) subject.pattern = input.patterns[0];

    std::string text = fmt::format("{}: {}\n\n", algorithm.name(), algorithm.about.idea);
    text += input_text(problem, input);
    for (const Explanation::Part& part : explanation.parts)
        text += part_text(part, subject, problem.form);
    return text + "\n== answer\n\n" + answer_text(problem, explanation.answer);
}

}  // namespace stringlab
