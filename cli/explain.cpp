#include <fmt/format.h>

#include <algorithm>

#include "cli/frame/command.hpp"
#include "cli/frame/parameters.hpp"
#include "cli/frame/plugins.hpp"
#include "harness/cases/answer_check.hpp"
#include "harness/cases/case_json.hpp"
#include "harness/explain/explanation.hpp"
#include "harness/explain/page.hpp"
#include "harness/explain/recording.hpp"

namespace stringlab::cli {
namespace {

/// The options that give an input to any problem.
std::vector<std::string> input_options() {
    std::vector<std::string> names{"pattern", "text", "a", "b"};
    for (const Parameter* parameter : Catalog::built_in().parameters()) {
        names.emplace_back(parameter->name);
    }
    return names;
}

/// Several patterns are given by repeating --pattern.
std::string_view pattern_option(const Problem& problem) {
    return problem.form == Form::many_patterns ? "pattern" : problem.pattern_name();
}

std::vector<std::string> options_of(const Problem& problem) {
    std::vector<std::string> names;
    if (problem.form != Form::one_string) names.emplace_back(pattern_option(problem));
    names.emplace_back(problem.text_name());
    for (const Parameter* parameter : problem.parameters) names.emplace_back(parameter->name);
    return names;
}

/// Refuses any input option but those `wanted`; `advice` says what to give in its place.
void allow_only(const Arguments& arguments, const std::vector<std::string>& wanted,
                std::string_view advice) {
    for (const std::string& name : input_options()) {
        if (arguments.has(name) && std::count(wanted.begin(), wanted.end(), name) == 0) {
            throw std::invalid_argument(
                fmt::format("{} does not apply; {}", arguments.spelled(name), advice));
        }
    }
}

std::vector<std::string> patterns_from(const Arguments& arguments, const Problem& problem) {
    if (problem.form == Form::one_string) return {""};
    arguments.required(pattern_option(problem));
    std::vector<std::string> patterns = arguments.all(pattern_option(problem));
    if (patterns.size() > 1 && problem.form != Form::many_patterns) {
        throw std::invalid_argument(fmt::format("{} takes one --pattern; keep one", problem.name));
    }
    return patterns;
}

Case case_from_options(const Arguments& arguments, const Problem& problem) {
    const std::vector<std::string> names = options_of(problem);
    std::string advice = fmt::format("{} takes", problem.name);
    for (const std::string& name : names) advice += " --" + name;
    allow_only(arguments, names, advice);

    Case input{.patterns = patterns_from(arguments, problem),
               .text = arguments.required(problem.text_name())};
    for (const Parameter* parameter : problem.parameters) {
        if (parameter->required) arguments.required(parameter->name);
    }
    input.parameters = parameters_from(arguments, problem);
    return input;
}

Case case_from_json(const Arguments& arguments, const Algorithm& algorithm) {
    allow_only(arguments, {}, "--case holds the whole input");
    StatedCase stated;
    try {
        stated = read_case(Node::parse(arguments.required("case")), Catalog::built_in());
    } catch (const std::invalid_argument& fault) {
        throw std::invalid_argument(fmt::format("--case: {}", fault.what()));
    }
    if (stated.problem != algorithm.problem) {
        throw std::invalid_argument(
            fmt::format("the case is for {0}, and {1} is not; choose a {0}/ algorithm",
                        stated.problem->name, algorithm.name()));
    }
    return std::move(stated.trial.input);
}

/// Not yet validated.
Case case_for(const Arguments& arguments, const Algorithm& algorithm) {
    return arguments.has("case") ? case_from_json(arguments, algorithm)
                                 : case_from_options(arguments, *algorithm.problem);
}

/// Those that `--algorithm` names, or else all that the plug-ins hold.
std::vector<const Algorithm*> side_by_side(const Arguments& arguments, const Plugins& plugins) {
    std::vector<const Algorithm*> chosen;
    for (const std::string& name : arguments.all("algorithm")) {
        chosen.push_back(&plugins.catalog.algorithm(name));
    }
    if (chosen.empty())
        chosen.assign(plugins.added.algorithms.begin(), plugins.added.algorithms.end());
    if (chosen.empty()) arguments.required("algorithm");
    for (const Algorithm* other : chosen) {
        if (other->problem == chosen.front()->problem) continue;
        throw std::invalid_argument(
            fmt::format("{} and {} solve different problems; choose algorithms of one",
                        chosen.front()->name(), other->name()));
    }
    return chosen;
}

Exit print_page(const Arguments& arguments, const Plugins& plugins) {
    const std::vector<const Algorithm*> algorithms = side_by_side(arguments, plugins);
    SteppingPage page{.problem = algorithms.front()->problem,
                      .input = case_for(arguments, *algorithms.front())};
    page.characters = give_each_character_a_byte(*page.problem, page.input);
    validate(*page.problem, page.input);
    Exit exit = fine;
    for (const Algorithm* algorithm : algorithms) {
        Printed run = use_counted(
            *algorithm, slack_of(arguments), {.seconds = 20, .memory = memory_of(arguments)},
            [&](const Algorithm& subject) -> Printed {
                Recording recording = record(subject, page.input, plugins.catalog);
                return {std::move(recording.json), recording.right};
            });
        if (run.text.empty()) return check_failed;  // it crashed or hung, as has been said
        if (!run.passed) {
            fmt::print(stderr, "{} answers wrongly; the page's last step says how\n",
                       algorithm->name());
            exit = check_failed;
        }
        page.runs.push_back(std::move(run.text));
    }
    fmt::print("{}", page.html());
    return exit;
}

Exit run_explain(const Arguments& arguments) {
    const bool html = arguments.has("html");
    if (html && arguments.has("dot")) {
        throw std::invalid_argument("--html and --dot exclude each other; give one");
    }
    if (!html && arguments.all("algorithm").size() > 1) {
        throw std::invalid_argument(
            "--algorithm is given twice; keep one, or add --html to run them side by side");
    }
    const Plugins plugins(arguments, SecondBuild::counting);
    if (html) return print_page(arguments, plugins);
    const Algorithm& algorithm = plugins.chosen(arguments);
    const Case input = case_for(arguments, algorithm);
    validate(*algorithm.problem, input);
    const auto explained = [&](const Algorithm& subject) -> Printed {
        const Explanation explanation = explain(subject, input);
        const std::string fault =
            subject.traits().foreign ? fault_in(explanation.answer, subject, input, plugins.catalog)
                                     : "";
        if (arguments.has("dot")) return {explanation_dot(explanation)};
        if (fault.empty()) return {explanation_text(explanation)};
        return {explanation_text(explanation) + "\n  This is wrong: it " + fault + "\n", false};
    };
    return print_counted(arguments, algorithm, explained) ? fine : check_failed;
}

const Registered explain_command({
    .name = "explain",
    .order = 70,
    .summary = "show an algorithm's tables and steps on a small input",
    .options = {{"algorithm", "NAME",
                 "the algorithm, as in exact/kmp; by default the plug-in's; may repeat with --html",
                 true},
                plugin_option,
                cflags_option,
                slack_option,
                {"pattern", "TEXT", "the pattern; may repeat where the problem has several", true},
                {"text", "TEXT", "the text, of up to 200 bytes"},
                {"a", "TEXT", "the first string of a distance"},
                {"b", "TEXT", "the second string"},
                {.group = parameter_options},
                {"case", "JSON", "the whole input as one case, as solve reads it"},
                {"dot", "", "print the algorithm's graph as Graphviz DOT"},
                {"html", "", "print one page on which to step through the run"}},
    .example =
        "stringlab explain --algorithm approximate/ukkonen --pattern MAOAM --text AMOAMAMAOM -k 1",
    .run = run_explain,
});

}  // namespace
}  // namespace stringlab::cli
