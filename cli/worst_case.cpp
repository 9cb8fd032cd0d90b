#include <fmt/format.h>

#include "cli/frame/alphabet.hpp"
#include "cli/frame/command.hpp"
#include "cli/frame/parameters.hpp"
#include "cli/frame/plugins.hpp"
#include "harness/cases/answer_check.hpp"
#include "harness/cases/case_json.hpp"
#include "harness/formula/bound.hpp"
#include "harness/worst_case/finder.hpp"
#include "harness/worst_case/report.hpp"

namespace stringlab::cli {
namespace {

std::size_t pattern_length(const Arguments& arguments, const Problem& problem, std::size_t n) {
    if (problem.form == Form::one_string) {
        if (!arguments.has("m")) return 0;
        throw std::invalid_argument(
            fmt::format("{} takes no pattern; leave out --m", problem.name));
    }
    if (!problem.equal_lengths) arguments.required("m");
    return arguments.whole("m").value_or(n);
}

WorstCaseRequest request_of(const Arguments& arguments, const Algorithm& algorithm) {
    const Problem& problem = *algorithm.problem;
    WorstCaseRequest request{.parameters = parameters_from(arguments, problem)};
    arguments.required("n");
    request.n = arguments.whole("n").value_or(0);
    request.m = pattern_length(arguments, problem, request.n);
    request.z = arguments.whole("z", 1).value_or(request.z);
    request.symbols = symbols_of(arguments);
    if (algorithm.traits().counted_from_outside) request.count = algorithm.about.work;
    request.count = chosen(arguments, "count", all_counts).value_or(request.count);
    if (algorithm.counted && !algorithm.gives(request.count)) {
        throw std::invalid_argument("of a plug-in only the reads are counted; leave out --count");
    }
    request.phase = chosen(arguments, "phase", all_phases).value_or(request.phase);
    request.seed = arguments.whole("seed").value_or(request.seed);
    request.effort = arguments.whole("effort", 1).value_or(effort_for(algorithm, request.effort));
    return request;
}

std::optional<Ceiling> ceiling_of(const Arguments& arguments, const WorstCaseRequest& request) {
    const std::optional<std::string> formula = arguments.text("at-most");
    if (!formula) return std::nullopt;
    return Ceiling{*formula, value_of_formula(*formula, sizes_of(request))};
}

Printed costliest(const Arguments& arguments, const Algorithm& algorithm, const Catalog& catalog) {
    WorstCaseRequest request = request_of(arguments, algorithm);
    const std::optional<Ceiling> ceiling = ceiling_of(arguments, request);
    WorstCase found = find_worst_case(algorithm, request);
    tell_reading(arguments, "alphabet");

    const Count work = algorithm.about.work;
    if (!arguments.has("count") && work != request.count) {
        if (found.value == 0) {
            fmt::print(stderr, "{} made no comparisons, so its {} are maximised\n",
                       algorithm.name(), name_of(work));
            request.count = work;
            found = find_worst_case(algorithm, request);
        } else {
            fmt::print(stderr, "{0} is best measured in {1}; add --count {1} to maximise those\n",
                       algorithm.name(), name_of(work));
        }
    }
    const std::string fault =
        fault_in(solve(algorithm, found.input), algorithm, found.input, catalog);
    if (!fault.empty()) {
        fmt::print(stderr, "{} gives a wrong answer on this case: {}\n", algorithm.name(), fault);
        return {case_line(*algorithm.problem, found.input) + "\n", false};
    }
    return {arguments.has("json") ? worst_case_document(algorithm, request, found, ceiling)
                                  : worst_case_text(algorithm, request, found, ceiling),
            !ceiling || !ceiling->beaten_by(found)};
}

Exit worst_case(const Arguments& arguments) {
    const Plugins plugins(arguments, SecondBuild::counting);
    const auto find = [&](const Algorithm& algorithm) {
        return costliest(arguments, algorithm, plugins.catalog);
    };
    return print_counted(arguments, plugins.chosen(arguments), find) ? fine : check_failed;
}

const Registered worst_case_command({
    .name = "worst-case",
    .order = 70,
    .summary = "look for the input that costs an algorithm most",
    .options = {{"algorithm", "NAME", "any algorithm that gives counts; by default the plug-in's"},
                plugin_option,
                cflags_option,
                slack_option,
                {"at-most", "FORMULA",
                 "exit 1 if an input costs more, as in '2*n'; over n, m, z and k"},
                {"n", "N", "the length of the text, or of b"},
                {"m", "M", "the length of each pattern, or of a"},
                {"alphabet", "S", "a size, or the symbols themselves (default: 2)"},
                {"z", "Z", "the number of patterns (default: 1)"},
                {.group = optional_parameter_options},
                {"count", "NAME", "comparisons (default), reads, cells or steps"},
                {"phase", "NAME", "index, prepare or search (default)"},
                {"seed", "N", "for the search (default: 1)"},
                {"effort", "N", "counted work to spend (default: 1000000000)"},
                {"json", "", "print JSON"}},
    .example = "stringlab worst-case --algorithm exact/kmp --n 1000 --m 16 --alphabet 2",
    .run = worst_case,
});

}  // namespace
}  // namespace stringlab::cli
