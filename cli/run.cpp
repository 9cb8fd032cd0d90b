#include "harness/measure/run.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <csignal>

#include "cli/frame/command.hpp"
#include "cli/frame/installation.hpp"
#include "cli/frame/plugins.hpp"
#include "cli/frame/shell.hpp"
#include "harness/experiment/labels.hpp"
#include "harness/sandbox/child.hpp"

namespace stringlab::cli {
namespace {

std::optional<Shard> read_shard(const Arguments& arguments) {
    const std::optional<std::string> text = arguments.text("shard");
    if (!text) return std::nullopt;
    Shard shard{0, 0};
    const char* const end = text->data() + text->size();
    const char* next = std::from_chars(text->data(), end, shard.index).ptr;
    if (*next == '/') next = std::from_chars(next + 1, end, shard.count).ptr;
    if (next != end || shard.index < 1 || shard.index > shard.count || shard.count > most_shards) {
        throw std::invalid_argument(fmt::format(
            "--shard takes I/N with 1 <= I <= N <= {}, as in --shard 2/8", most_shards));
    }
    return shard;
}

std::vector<Experiment> read_experiments(const Arguments& arguments, const Catalog& catalog,
                                         Profile profile) {
    const std::vector<const Algorithm*> chosen = catalog.select(arguments.all("algorithm"));
    std::vector<Experiment> experiments;
    for (const std::string& operand : arguments.operands()) {
        for (const ExperimentFile& file : experiment_files(operand)) {
            Experiment experiment = read_experiment(file.path, catalog, profile);
            experiment.command =
                "stringlab run " + shell_word(file.name) +
                repeated_options(arguments, {"profile", "algorithm", "plugin", "cflags", "slack",
                                             "timeout", "memory"});
            experiment.keep_only(chosen);
            if (!experiment.cells.empty()) experiments.push_back(std::move(experiment));
        }
    }
    if (!experiments.empty()) return experiments;
    throw std::invalid_argument(
        arguments.operands().empty()
            ? "no experiment; name a file, or `stock` for those that come with stringlab"
            : "no experiment has an algorithm that --algorithm matches; widen it");
}

pid_t running_process = 0;

void on_interrupt(int signal) {
    constexpr std::string_view message =
        "\nstringlab: interrupted; finished cells are kept, and --resume goes on from here\n";
    if (::getpid() == running_process) {
        [[maybe_unused]] const auto written =
            ::write(STDERR_FILENO, message.data(), message.size());
    }
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

Exit run(const Arguments& arguments) {
    RunOptions options{
        .folder = arguments.text("out").value_or("results/latest"),
        .profile = static_cast<Profile>(arguments.choice("profile", profile_names).value_or(0)),
        .shard = read_shard(arguments),
        .resume = arguments.has("resume"),
        .jobs = arguments.whole("jobs", 1, 1024).value_or(sandbox::cores()),
        .slack = slack_of(arguments),
        .timeout_seconds = timeout_of(arguments).value_or(60),
        .memory_bytes = memory_of(arguments)};
    const Plugins plugins(arguments, SecondBuild::counting);
    options.plugins = plugins.added.origins;
    const Catalog& catalog = plugins.catalog;
    std::vector<Experiment> experiments = read_experiments(arguments, catalog, options.profile);
    // In a checkout, make has fetched them.
    if (is_installed() && std::any_of(experiments.begin(), experiments.end(),
                                      std::mem_fn(&Experiment::lacks_corpus))) {
        fetch_corpora();
        experiments = read_experiments(arguments, catalog, options.profile);
    }
    for (const Experiment& experiment : experiments) tell_notes(experiment);
    running_process = ::getpid();
    std::signal(SIGINT, on_interrupt);
    std::signal(SIGXFSZ, SIG_IGN);  // so that a file-size limit is an error like a full disk
    return run_experiments(experiments, catalog, options) ? fine : check_failed;
}

const Registered run_command({
    .name = "run",
    .order = 40,
    .summary = "run experiments: files, folders of them, or stock ones by name (all: stock)",
    .operands = "EXPERIMENT...",
    .options = {{"out", "DIR", "where NAME.json goes; results/latest by default"},
                {"profile", "P", "quick (the default), or full: larger and more often"},
                {"algorithm", "GLOB", "only these of each experiment's algorithms", true},
                {"shard", "I/N", "only part I (from 1) of N; merge joins the parts"},
                {"resume", "", "go on with an interrupted run"},
                plugin_option,
                cflags_option,
                slack_option,
                {"jobs", "N", "cells to count at once; all cores by default"},
                {"timeout", "SECONDS", "for one phase of one trial; 60 by default"},
                memory_option},
    .example = "stringlab run lecture-table --out results/latest",
    .run = run,
});

}  // namespace
}  // namespace stringlab::cli
