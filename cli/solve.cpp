#include <fmt/format.h>

#include <deque>

#include "cli/frame/command.hpp"
#include "cli/frame/plugins.hpp"
#include "files/document.hpp"
#include "harness/cases/solve_cases.hpp"
#include "harness/plugin/build/cache.hpp"

namespace stringlab::cli {
namespace {

Exit solve(const Arguments& arguments) {
    const auto& files = arguments.operands();
    if (files.size() > 1) throw std::invalid_argument("solve takes one file; join them with cat");
    const std::string file = files.empty() ? "-" : files[0];
    const bool sanitize = arguments.has("sanitize");
    const Plugins plugins(arguments, sanitize ? SecondBuild::watching : SecondBuild::counting);
    SolveOptions options{.algorithms = plugins.catalog.select(arguments.all("algorithm")),
                         .slack = slack_of(arguments),
                         .timeout_seconds = timeout_of(arguments).value_or(20),
                         .memory_bytes = memory_of(arguments)};
    std::optional<plugin::ScratchFolder> records;
    std::deque<Algorithm> sanitized;
    if (sanitize) records.emplace();
    for (const Algorithm*& algorithm : options.algorithms) {
        const Traits& traits = algorithm->traits();
        if (!sanitize || !traits.compiled) continue;
        if (!traits.watched) {
            throw std::invalid_argument("cannot run " + traits.file +
                                        " under the sanitizers: " + traits.unwatched);
        }
        algorithm = &sanitized.emplace_back(algorithm->watched({options.slack, records->path()}));
    }
    const SolveOutcome outcome =
        solve_cases(files::read_document(file), plugins.catalog, options, stdout);
    const std::string name = file == "-" ? "standard input" : file;
    for (const std::string& fault : outcome.bad_cases) {
        fmt::print(stderr, "stringlab: {}: {}\n", name, fault);
    }
    if (!outcome.bad_cases.empty()) return bad_input;
    if (outcome.answers == 0) {
        fmt::print(stderr, "stringlab: {} holds no case for the chosen algorithms\n", name);
    }
    return outcome.failures > 0 ? check_failed : fine;
}

const Registered solve_command({
    .name = "solve",
    .order = 20,
    .summary = "run JSON Lines cases and print answers and counts",
    .operands = "[FILE]",
    .options =
        {{"algorithm", "GLOB", "only these algorithms; may repeat", true},
         plugin_option,
         cflags_option,
         {"sanitize", "", "run C and C++ plug-ins under the sanitizers, uncounted"},
         slack_option,
         {"timeout", "SECONDS",
          "for a small case, 20 by default; a large one gets up to ten times as long, or 10 s"},
         memory_option},
    .example = R"(echo '{"problem": "exact", "pattern": "aa", "text": "aaa"}' | stringlab solve)",
    .run = solve,
});

}  // namespace
}  // namespace stringlab::cli
