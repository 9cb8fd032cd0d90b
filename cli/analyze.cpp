#include <fmt/format.h>

#include "algorithms/catalog.hpp"
#include "cli/frame/alphabet.hpp"
#include "cli/frame/command.hpp"
#include "cli/frame/parameters.hpp"
#include "cli/frame/random_text.hpp"
#include "generators/corpora.hpp"
#include "harness/analyze/report.hpp"
#include "harness/cases/answer_check.hpp"
#include "harness/cases/case_json.hpp"
#include "harness/sandbox/child.hpp"

namespace stringlab::cli {
namespace {

constexpr std::size_t usual_sample = 1000;

void refuse_both(const Arguments& arguments, const char* one, const char* other) {
    if (!arguments.has(one) || !arguments.has(other)) return;
    throw std::invalid_argument(fmt::format("give --{} or --{}, not both", one, other));
}

analysis::PatternSet given_patterns(const Arguments& arguments, const Problem& problem,
                                    const RandomText& text, const std::string& symbols) {
    std::vector<std::string> patterns = arguments.all("pattern");
    if (patterns.size() > 1 && problem.form != Form::many_patterns) {
        throw std::invalid_argument(
            fmt::format("{} takes one pattern; give --pattern once", problem.name));
    }
    for (std::string& pattern : patterns) pattern = text.encode(pattern, symbols);
    return {.members = {{patterns}}};
}

analysis::PatternSet patterns_to_analyse(const Arguments& arguments, const Algorithm& algorithm,
                                         const RandomText& text,
                                         const generators::TextModel& model) {
    for (const char* option : {"m", "patterns", "seed"}) refuse_both(arguments, "pattern", option);
    if (arguments.has("pattern")) {
        return given_patterns(arguments, *algorithm.problem, text, model.symbols);
    }
    const auto m = arguments.whole("m", 1, analysis::most_pattern_symbols);
    if (!m) throw std::invalid_argument("give --pattern, or --m for all patterns of a length");
    const auto most = arguments.whole("patterns", 2, 1'000'000);
    auto all = analysis::all_patterns(model, *m, algorithm.about.scan,
                                      most.value_or(analysis::usual_most_patterns));
    if (all) return *std::move(all);
    analysis::PatternSet sample = analysis::sampled_patterns(
        text.source(), *m, most.value_or(usual_sample), arguments.whole("seed").value_or(1));
    sample.for_extremes = analysis::repetitive_patterns(model, *m);
    return sample;
}

analysis::Request analysis_request(const Arguments& arguments, const Algorithm& algorithm) {
    const Parameters parameters = parameters_from(arguments, *algorithm.problem);
    arguments.required("n");
    return {.n = arguments.whole("n", 0, analysis::longest_text).value_or(0),
            .count = chosen(arguments, "count", all_counts).value_or(Count::comparisons),
            .parameters = parameters,
            .absent = arguments.has("absent"),
            .distribution = arguments.has("distribution"),
            .floor = arguments.has("floor"),
            .hurried = !arguments.has("patterns")};
}

/// As in `worst-case`, the count is comparisons, or that of the algorithm's catalog entry if it
/// makes none. One fixed case decides, so that the count does not change with the pattern.
void choose_count(const Algorithm& algorithm, analysis::Request& request) {
    const Count work = algorithm.about.work;
    if (work == request.count) return;
    analysis::require_scan(algorithm);
    const Case sample{{"abab"}, "aababbabab", {}};
    Observers observers;
    solve(algorithm, sample, &observers);
    if (observers[Phase::search].counts[request.count] == 0) {
        fmt::print(stderr, "{} makes no comparisons for a short pattern, so its {} are analysed\n",
                   algorithm.name(), name_of(work));
        request.count = work;
    } else {
        fmt::print(stderr, "{0} is best measured in {1}; add --count {1} to analyse those\n",
                   algorithm.name(), name_of(work));
    }
}

struct Printout {
    Exit exit = fine;
    std::string text;

    auto fields() { return std::tie(exit, text); }
};

Printout unsupported(const Arguments& arguments, const Algorithm& algorithm,
                     const analysis::Request& request, const std::string& cause) {
    fmt::print(stderr, "stringlab: unsupported for {}: {}\n", algorithm.name(), cause);
    return {bad_input,
            arguments.has("json") ? analysis::unsupported_document(algorithm, request, cause) : ""};
}

Printout analysed(const Arguments& arguments, const Algorithm& algorithm, const RandomText& text,
                  analysis::Request request) {
    const auto failed = [&](const std::string& cause, const Case& input) {
        fmt::print(stderr, "{} fails on this case: {}\n", algorithm.name(), cause);
        return Printout{check_failed, case_line(*algorithm.problem, input) + "\n"};
    };
    try {
        const generators::TextModel model = text.source().model().value();
        const analysis::PatternSet set = patterns_to_analyse(arguments, algorithm, text, model);
        if (!arguments.has("count")) choose_count(algorithm, request);
        const analysis::Analysis result = analysis::analyze(algorithm, set, model, request);
        const std::string fault =
            fault_in(solve(algorithm, result.worst), algorithm, result.worst, Catalog::built_in());
        if (!fault.empty()) return failed(fault, result.worst);
        return {fine, arguments.has("json")
                          ? analysis::analysis_document(algorithm, request, result)
                          : analysis::analysis_text(algorithm, request, result)};
    } catch (const analysis::Mismatch& mismatch) {
        return failed(mismatch.what(), *mismatch.input);
    } catch (const Unsupported& reason) {
        return unsupported(arguments, algorithm, request, reason.what());
    } catch (const generators::Unavailable& reason) {
        return unsupported(arguments, algorithm, request, reason.what());
    } catch (const std::invalid_argument& error) {
        fmt::print(stderr, "stringlab: {}\n", error.what());
        return {bad_input, ""};
    }
}

Exit analyze(const Arguments& arguments) {
    if (arguments.has("plugin")) {
        throw std::invalid_argument(
            "analyze takes only the catalog's algorithms; \"In the catalog\" in docs/plugins.md "
            "says how to add one");
    }
    const Algorithm& algorithm = Catalog::built_in().algorithm(arguments.required("algorithm"));
    const analysis::Request request = analysis_request(arguments, algorithm);
    refuse_both(arguments, "alphabet", "source");
    const RandomText random_text(arguments);
    const auto ending = sandbox::call<Printout>({.memory = analysis::most_memory}, [&] {
        return analysed(arguments, algorithm, random_text, request);
    });
    Printout printout = ending.value.value_or(Printout{});
    if (ending.out_of_memory) {
        printout = unsupported(arguments, algorithm, request,
                               fmt::format("it needs over {} GiB", analysis::most_memory >> 30));
    } else if (ending.status != Status::ok) {
        fmt::print(stderr, "the analysis of {} failed: {}\n", algorithm.name(), ending.message);
        return check_failed;
    }
    if (printout.exit == fine) tell_reading(arguments, "alphabet");
    fmt::print("{}", printout.text);
    return printout.exit;
}

const Registered analyze_command({
    .name = "analyze",
    .order = 72,
    .summary = "derive a search's exact mean and proven worst case",
    .options = {{"algorithm", "NAME", "one that scans the text"},
                {"pattern", "P", "may repeat for a search for many", true},
                {"m", "M", "in place of --pattern: all patterns of this length"},
                {"n", "N", "the length of the text"},
                {"alphabet", "S", "a size, or the symbols themselves (default: 2)"},
                {"source", "JSON", "in place of --alphabet: uniform, frequencies or markov"},
                {.group = error_limit_options},
                {"count", "NAME", "comparisons (default), reads, cells or steps"},
                {"absent", "", "the worst case among texts without a match"},
                {"distribution", "", "add the probability of every cost"},
                {"floor", "", "add the least mean reads a symbol of any window strategy"},
                {"patterns", "N", "with --m: all if they are at most N, else a sample of N"},
                {"seed", "N", "for that sample (default: 1)"},
                {"plugin", "PATH", "refused: add the algorithm to the catalog", true},
                {"json", "", "print JSON"}},
    .example = "stringlab analyze --algorithm exact/horspool --pattern GCAGAGAG --n 1000 "
               "--alphabet ACGT",
    .run = analyze,
});

}  // namespace
}  // namespace stringlab::cli
