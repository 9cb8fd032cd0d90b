#include <fmt/core.h>

#include <fstream>
#include <sstream>

#include "cli/frame/command.hpp"
#include "harness/cases/solve_cases.hpp"

namespace stringlab::cli {
namespace {

Exit solve(const Arguments& arguments) {
    const Catalog& catalog = Catalog::built_in();
    const auto& files = arguments.operands();
    if (files.size() > 1) throw std::invalid_argument("solve takes one file; join them with cat");
    const std::string file = files.empty() ? "/dev/stdin" : files[0];
    std::ifstream in(file);
    if (!in) throw std::invalid_argument(file + ": cannot be read; check the path");
    std::ostringstream document;
    document << in.rdbuf();
    const SolveOutcome outcome =
        solve_cases(document.str(), catalog, catalog.select(arguments.all("algorithm")), stdout);
    for (const std::string& fault : outcome.bad_cases) {
        fmt::print(stderr, "stringlab: {}: {}\n", file, fault);
    }
    return !outcome.bad_cases.empty() ? bad_input : outcome.failures > 0 ? check_failed : fine;
}

const Registered command({
    .name = "solve",
    .order = 20,
    .summary = "run JSON Lines cases and print answers and counts",
    .operands = "[FILE]",
    .options = {{"algorithm", "GLOB", "only these algorithms; may repeat", true}},
    .example = R"(echo '{"problem": "exact", "pattern": "aa", "text": "aaa"}' | stringlab solve)",
    .run = solve,
});

}  // namespace
}  // namespace stringlab::cli
