#include "cli/frame/plugins.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cli/frame/shell.hpp"
#include "harness/sandbox/guarded_input.hpp"

namespace stringlab::cli {
namespace {

/// The option that selects only the algorithm of this name.
std::string algorithm_option(const std::string& name) {
    std::string glob;
    for (const char symbol : name) {
        if (std::string_view("*?[\\").find(symbol) != std::string::npos) glob += '\\';
        glob += symbol;
    }
    return " --algorithm " + shell_word(glob);
}

}  // namespace

Plugins::Plugins(const Arguments& arguments, SecondBuild second) {
    constexpr double least_seconds_to_load = 2;
    const plugin::LoadOptions options{
        .flags = fmt::format("{}", fmt::join(arguments.all("cflags"), " ")),
        .counting = second == SecondBuild::counting,
        .watching = second == SecondBuild::watching,
        .seconds = std::max(least_seconds_to_load,
                            timeout_of(arguments).value_or(sandbox::StartUp::seconds)),
        .jobs = arguments.whole("jobs", 1, 1024).value_or(sandbox::cores())};
    added = plugin::load(arguments.all("plugin"), options, catalog);
    for (const auto& [file, reason] : added.passed_over) {
        fmt::print(stderr, "stringlab: passed over {}, {}\n", plugin::one_line(file), reason);
    }
    for (const std::string& warning : added.warnings)
        fmt::print(stderr, "stringlab: {}\n", warning);
    for (const Algorithm* algorithm : added.algorithms) {
        const Traits& traits = algorithm->traits();
        if (traits.broken.empty()) continue;
        fmt::print(stderr, "stringlab: plug-in {}: {}\n", traits.file, traits.broken);
    }
}

const Algorithm& Plugins::chosen(const Arguments& arguments) const {
    if (arguments.has("algorithm") || added.algorithms.empty()) {
        return catalog.algorithm(arguments.required("algorithm"));
    }
    if (added.algorithms.size() == 1) return *added.algorithms[0];
    std::vector<std::string> names;
    names.reserve(added.algorithms.size());
    for (const Algorithm* algorithm : added.algorithms) names.push_back(algorithm->name());
    throw std::invalid_argument(
        fmt::format("--algorithm is missing; choose one of the plug-ins' algorithms: {}",
                    fmt::join(names, ", ")));
}

std::string Plugins::options_to_replay(const Algorithm& algorithm, const Arguments& arguments,
                                       const std::string& between) const {
    const auto alone = added.name_alone.find(&algorithm);
    if (alone == added.name_alone.end()) {
        // A plug-in may have taken its name.
        const auto& built_in = Catalog::built_in().algorithms();
        const auto original = std::ranges::find(built_in, algorithm.engine, &Algorithm::engine);
        return between + algorithm_option(original->name());
    }
    const std::string& file = algorithm.traits().file;
    const bool like_an_option = file.starts_with('-');
    return " --plugin " + shell_word(like_an_option ? "./" + file : file) +
           repeated_options(arguments, {"cflags"}) + between + algorithm_option(alone->second);
}

bool print_counted(const Arguments& arguments, const Algorithm& algorithm,
                   const std::function<Printed(const Algorithm&)>& use) {
    const Printed printed = use_counted(
        algorithm, slack_of(arguments),
        {.seconds = timeout_of(arguments).value_or(20), .memory = memory_of(arguments)}, use);
    fmt::print("{}", printed.text);
    return printed.passed;
}

std::size_t slack_of(const Arguments& arguments) {
    return arguments.whole("slack", 0, sandbox::largest_slack).value_or(0);
}

std::optional<double> timeout_of(const Arguments& arguments) {
    return arguments.number("timeout", 0.01, 1e6);
}

std::size_t memory_of(const Arguments& arguments) {
    return arguments.whole("memory", 1, 1 << 24).value_or(4096) << 20;
}

}  // namespace stringlab::cli
