#include <fmt/format.h>

#include <stdexcept>

#include "cli/frame/command.hpp"
#include "harness/compare/report.hpp"

namespace stringlab::cli {
namespace {

Exit compare_results(const Arguments& arguments) {
    const std::vector<std::string>& paths = arguments.operands();
    if (paths.size() != 2 && paths.size() != 4) {
        throw std::invalid_argument(
            "name the old and the new results, and for a second measurement two more");
    }
    if (arguments.has("json") && arguments.has("markdown")) {
        throw std::invalid_argument("--json and --markdown exclude each other; give one");
    }
    const Criteria usual;
    const Comparison comparison =
        compare({paths[0], paths[1]},
                paths.size() == 4 ? std::optional(Measurement{paths[2], paths[3]}) : std::nullopt,
                {.threshold_percent =
                     arguments.number("threshold", 0, 1000).value_or(usual.threshold_percent),
                 .alpha = arguments.number("alpha", 0, 0.5).value_or(usual.alpha),
                 .across_machines = arguments.has("across-machines")});
    fmt::print("{}", arguments.has("json")       ? to_json_document(comparison)
                     : arguments.has("markdown") ? to_markdown(comparison)
                                                 : to_table(comparison));
    if (comparison.count(Verdict::regression) > 0) return check_failed;
    if (const std::size_t refused = comparison.count(Verdict::refused); refused > 0) {
        throw std::invalid_argument(
            fmt::format("the inputs differ in {} of the rows; run both sides with the same "
                        "experiment and files",
                        refused));
    }
    return fine;
}

const Registered compare_command({
    .name = "compare",
    .order = 80,
    .summary = "find regressions between two result files or folders",
    .operands = "OLD NEW [OLD2 NEW2]",
    .options = {{"threshold", "PERCENT", "the least change of time that counts; the default is 5"},
                {"alpha", "P", "the risk of any false alarm about times; the default is 0.05"},
                {"across-machines", "", "judge times even if they come from different machines"},
                {"json", "", "print JSON"},
                {"markdown", "", "print Markdown, for a pull request"}},
    .example = "stringlab compare results/reference results/latest",
    .run = compare_results,
});

}  // namespace
}  // namespace stringlab::cli
