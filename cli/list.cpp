#include <fmt/format.h>

#include "cli/frame/command.hpp"
#include "cli/frame/plugins.hpp"
#include "harness/results/algorithm_json.hpp"

namespace stringlab::cli {
namespace {

Exit list(const Arguments& arguments) {
    const Plugins plugins(arguments,
                          arguments.has("json") ? SecondBuild::counting : SecondBuild::none);
    const auto algorithms = plugins.catalog.select(arguments.all("algorithm"));
    if (arguments.has("json")) {
        fmt::print("{}", algorithms_document(algorithms));
        return fine;
    }
    for (const Algorithm* algorithm : algorithms) {
        const About& about = algorithm->about;
        fmt::print("{:<32} {:<9} {:<13} {:<7} {}\n", algorithm->name(), name_of(about.kind),
                   about.family.empty() ? "-" : about.family, about.taught ? "taught" : "-",
                   about.idea);
    }
    return fine;
}

const Registered list_command({
    .name = "list",
    .order = 10,
    .summary = "show the catalog: name, kind, family, whether a lecture teaches it, idea",
    .options = {{"algorithm", "GLOB", "only these algorithms; may repeat", true},
                plugin_option,
                cflags_option,
                {"json", "", "print JSON, with papers, bounds and ranges"}},
    .example = "stringlab list --algorithm 'exact/*'",
    .run = list,
});

}  // namespace
}  // namespace stringlab::cli
