#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <filesystem>

#include "algorithms/parts/vector/targets.hpp"
#include "cli/frame/command.hpp"
#include "cli/frame/plugins.hpp"
#include "cli/frame/shell.hpp"
#include "harness/plugin/build/cache.hpp"
#include "harness/plugin/files.hpp"
#include "harness/results/atomic_file.hpp"
#include "harness/results/digest.hpp"
#include "harness/sandbox/child.hpp"
#include "harness/verify/assumptions.hpp"
#include "harness/verify/batch.hpp"
#include "harness/verify/report/brief.hpp"
#include "harness/verify/report/report.hpp"

namespace stringlab::cli {
namespace {

constexpr double default_timeout = 3;
#ifdef STRINGLAB_SANITIZED
constexpr double default_seconds = 60;
#else
constexpr double default_seconds = 6;
#endif

std::string replay_of(const verify::Verdict& verdict, const verify::Finding& finding,
                      const Plugins& plugins, const Arguments& arguments) {
    const std::string program =
        (finding.target.empty() ? "" : "STRINGLAB_VECTOR=" + finding.target + " ") +
        shell_word(program_invocation_name);
    const std::string limits =
        (finding.slack > 0 ? fmt::format(" --slack {}", finding.slack) : "") +
        repeated_options(arguments, {"memory", "timeout"});
    const std::string options = plugins.options_to_replay(*verdict.algorithm, arguments, limits);
    if (!finding.alone) {
        return program + " verify" + options +
               repeated_options(arguments, {"seed", "cases", "assume", "stage"}) +
               (arguments.has("strict") ? " --strict" : "");
    }
    const bool needs_limit = finding.outcome.status == Status::timeout && !arguments.has("timeout");
    const std::string solve = program + " solve" + options +
                              (finding.watched ? " --sanitize" : "") +
                              (needs_limit ? fmt::format(" --timeout {}", default_timeout) : "");
    if (!finding.case_file.empty()) return solve + " " + shell_word(finding.case_file);
    return fmt::format(
        R"(printf '%s\n' {} | {})",
        shell_word(verify::counterexample_line(*verdict.algorithm->problem, finding)), solve);
}

/// Writes a case that is too long for a terminal to a file. Empty for any other, and if it cannot.
std::string file_for(const std::string& line) {
    if (line.size() <= verify::longest_line) return {};
    try {
        const auto file = plugin::cache_folder() / "cases" / (Digest().add(line).text() + ".jsonl");
        write_atomically(file, line + "\n");
        return file;
    } catch (const std::runtime_error&) {
        return {};
    }
}

enum class Format { text, json, csv, junit, table };

Format format_of(const Arguments& arguments) {
    if (arguments.has("json") && arguments.has("format")) {
        throw std::invalid_argument("--json is short for --format json; keep one");
    }
    if (const auto chosen = arguments.choice("format", {"text", "json", "csv", "junit", "table"})) {
        return static_cast<Format>(*chosen);
    }
    if (arguments.has("json")) return Format::json;
    const auto is_folder = [](const std::string& path) {
        return std::filesystem::is_directory(path);
    };
    return !arguments.has("algorithm") && std::ranges::any_of(arguments.all("plugin"), is_folder)
               ? Format::table
               : Format::text;
}

std::string closing(Format format, const std::vector<verify::Report>& reports,
                    const std::vector<plugin::PassedOver>& passed_over, std::uint64_t seed) {
    if (format == Format::json) return verify::to_json(reports, passed_over, seed);
    if (format == Format::csv) return verify::to_csv(reports);
    if (format == Format::junit) return verify::to_junit(reports);
    return (format == Format::table ? verify::to_table(reports) : "") +
           verify::summary(reports, passed_over);
}

/// Names each finished algorithm on standard error, once the run has become long.
class SignsOfLife {
public:
    void finished(const std::string& name, Status status, std::size_t total) {
        unsaid_ += fmt::format("[{}/{}] {}: {}\n", ++finished_, total, name, name_of(status));
        if (total == 1 || std::chrono::steady_clock::now() - start_ < long_run) return;
        fmt::print(stderr, "{}", std::exchange(unsaid_, {}));
    }

private:
    static constexpr std::chrono::seconds long_run{5};

    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::size_t finished_ = 0;
    std::string unsaid_;
};

Exit verify(const Arguments& arguments) {
    const Format format = format_of(arguments);
    const bool only_plugins = arguments.has("plugin") && !arguments.has("algorithm");
    const char* forced = std::getenv("STRINGLAB_VECTOR");
    const verify::Options options{
        .seed = arguments.whole("seed").value_or(1),
        .cases = arguments.whole("cases", 1),
        .seconds = arguments.number("seconds", 0, 1e6).value_or(default_seconds),
        .assumed = arguments.has("assume") ? verify::parse_assumptions(arguments.required("assume"),
                                                                       Catalog::built_in())
                                           : verify::Range(),
        .stages = arguments.all("stage"),
        .first_only = arguments.has("first"),
        .strict = arguments.has("strict"),
        .slack = slack_of(arguments),
        .timeout_seconds = timeout_of(arguments).value_or(default_timeout),
        .memory_bytes = memory_of(arguments),
        .jobs = arguments.whole("jobs", 1, 1024).value_or(sandbox::cores()),
        .targets =
            forced != nullptr && *forced != '\0' ? std::vector{vector_target()} : vector_targets()};
    SignsOfLife signs_of_life;
    const Plugins plugins(arguments, SecondBuild::watching);
    const bool to_terminal = format == Format::text && isatty(STDOUT_FILENO) != 0;
    const std::vector<const Algorithm*> chosen =
        only_plugins ? plugins.added.algorithms
                     : plugins.catalog.select(arguments.all("algorithm"));
    std::size_t longest_name = 0;
    for (const Algorithm* algorithm : chosen)
        longest_name = std::max(longest_name, algorithm->name().size());
    const auto report_on = [&](verify::Verdict verdict) {
        for (verify::Finding& finding : verdict.findings) {
            if (to_terminal) {
                finding.case_file =
                    file_for(verify::counterexample_line(*verdict.algorithm->problem, finding));
            }
            finding.replay = replay_of(verdict, finding, plugins, arguments);
        }
        return verify::report_of(verdict, longest_name);
    };
    std::vector<verify::Report> reports;
    const auto finished = [&](verify::Report report) {
        if (format == Format::text) fmt::print("{}", report.text);
        std::fflush(stdout);
        reports.push_back(std::move(report));
    };
    const auto progress = [&](const Algorithm& algorithm, Status status) {
        const std::string& file = algorithm.traits().file;
        const std::string name = file.empty() ? algorithm.name() : file + " " + algorithm.name();
        if (!to_terminal) signs_of_life.finished(plugin::one_line(name), status, chosen.size());
    };
    verify::verify_all(chosen, plugins.catalog, options, {report_on, progress, finished});
    fmt::print("{}", closing(format, reports, plugins.added.passed_over, options.seed));
    return verify::passed(reports) == reports.size() ? fine : check_failed;
}

const Registered verify_command({
    .name = "verify",
    .order = 30,
    .summary = "hunt for wrong answers, stray reads and writes, crashes and hangs",
    .options = {{"algorithm", "GLOB", "these; by default the plug-ins', or else all", true},
                plugin_option,
                cflags_option,
                slack_option,
                {"assume", "LIST", "only such cases, as in 'm<=n,m<=32,ascii' or 'alphabet=ACGT'"},
                {"strict", "", "count a declined case as a finding"},
                {"stage", "NAME", "only these stages, as in 'long inputs'; may repeat", true},
                {"first", "", "stop at an algorithm's first finding"},
                {"seed", "N", "of the drawn cases; 1 by default"},
                {"cases", "N", "this many an algorithm, in place of about two seconds' worth"},
                {"seconds", "S", "cut that effort short after 6 s, or these; 0: never"},
                {"timeout", "SECONDS", "for a small case, 3 by default; large ones get more"},
                memory_option,
                {"jobs", "N", "processes at once; all cores by default"},
                {"format", "NAME", "text, json, csv, junit, or table, the default for a folder"},
                {"json", "", "print JSON"}},
    .example = "stringlab verify --algorithm 'exact/kmp*'",
    .run = verify,
});

}  // namespace
}  // namespace stringlab::cli
