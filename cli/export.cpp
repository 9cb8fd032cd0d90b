#include "harness/results/export.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>
#include <stdexcept>

#include "cli/frame/command.hpp"
#include "harness/results/journal.hpp"
#include "harness/results/results_json.hpp"

namespace stringlab::cli {
namespace {

Results finished_cells_of(const std::string& journal) {
    Salvage salvage = salvage_journal(journal);
    fmt::print(stderr, "{}: an unfinished run; finished cells: {}{}\n", journal, salvage.cells,
               salvage.unread_lines == 0
                   ? ""
                   : fmt::format("; lines that cannot be read: {}", salvage.unread_lines));
    return std::move(salvage.results);
}

/// A folder's journals are only pointed out, so that no part of a run is taken for the whole.
std::vector<Results> results_to_export(const std::string& path) {
    if (!std::filesystem::is_directory(path)) {
        return {experiment_of_journal(path) ? finished_cells_of(path) : read_results(path)};
    }
    std::set<std::string> journals;
    for (const auto& entry : std::filesystem::directory_iterator(path)) {
        if (experiment_of_journal(entry.path())) journals.insert(entry.path().string());
    }
    if (journals.empty()) return read_all_results(path);
    const std::string hint = fmt::format("for the cells of an unfinished run, name its journal: {}",
                                         fmt::join(journals, ", "));
    try {
        std::vector<Results> finished = read_all_results(path);
        fmt::print(stderr, "Only finished runs are exported; {}\n", hint);
        return finished;
    } catch (const std::invalid_argument& error) {
        throw std::invalid_argument(fmt::format("{}; {}", error.what(), hint));
    }
}

Exit export_results(const Arguments& arguments) {
    const bool csv = arguments.choice("format", {"csv", "benchmark"}).value_or(0) == 0;
    if (arguments.operands().empty())
        throw std::invalid_argument("no results; name a file or folder");
    std::vector<Results> all;
    for (const std::string& path : arguments.operands()) {
        for (Results& results : results_to_export(path)) all.push_back(std::move(results));
    }
    fmt::print("{}", csv ? to_tidy_csv(all) : to_benchmark_json(all));
    return fine;
}

const Registered export_command({
    .name = "export",
    .order = 95,
    .summary = "print results or a journal as tidy CSV or as Google Benchmark's JSON",
    .operands = "FILE|DIR...",
    .options = {{"format", "csv|benchmark", "the default is csv"}},
    .example = "stringlab export results/latest > results.csv",
    .run = export_results,
});

}  // namespace
}  // namespace stringlab::cli
