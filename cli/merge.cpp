#include "harness/results/merge.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "cli/frame/command.hpp"
#include "harness/results/results_json.hpp"

namespace stringlab::cli {
namespace {

Exit merge(const Arguments& arguments) {
    const std::filesystem::path out = arguments.required("out");
    const std::vector<std::filesystem::path> folders(arguments.operands().begin(),
                                                     arguments.operands().end());
    if (folders.empty()) throw std::invalid_argument("no shards; name their folders");
    for (const Results& results : merge_shards(folders)) {
        const std::filesystem::path file = out / (results.name() + ".json");
        write_results(file, results);
        fmt::print("{}\n", file.string());
    }
    return fine;
}

const Registered merge_command({
    .name = "merge",
    .order = 90,
    .summary = "join the shards of a run",
    .operands = "DIR...",
    .options = {{"out", "DIR", "where to write the joined results"}},
    .example = "stringlab merge --out sweep shard-1 shard-2",
    .run = merge,
});

}  // namespace
}  // namespace stringlab::cli
