#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <stdexcept>
#include <system_error>

#include "algorithms/core/suggest.hpp"
#include "algorithms/parts/vector/targets.hpp"
#include "cli/frame/command.hpp"
#include "harness/results/build_facts.hpp"
#include "harness/timing/benchmark_variables.hpp"

namespace stringlab::cli {
namespace {

void print_overview(std::FILE* out) {
    fmt::print(out, "stringlab checks, counts and times string algorithms.\n\n");
    fmt::print(out, "Usage: stringlab COMMAND [OPTION...]\n\n");
    for (const Command& command : commands()) {
        fmt::print(out, "  {:<12}{}\n", command.name, command.summary);
    }
    fmt::print(out, "\nExample: stringlab list\n`stringlab COMMAND --help` tells more.\n");
}

const Command& find_command(const std::string& name) {
    std::vector<std::string> names;
    for (const Command& command : commands()) {
        if (command.name == name) return command;
        names.emplace_back(command.name);
    }
    throw std::invalid_argument("unknown command " + in_quotes(name) + "; " + suggest(name, names));
}

Exit dispatch(const Command& command, const std::vector<std::string>& words) {
    std::vector<Option> options = command.options;
    options.push_back({"help,h", "", "show this help"});
    const Arguments arguments(options, command.operands, words);
    if (arguments.has("help")) {
        fmt::print("stringlab {}: {}\n\nUsage: stringlab {} [OPTION...] {}\n\n{}\nExample:\n  {}\n",
                   command.name, command.summary, command.name, command.operands, describe(options),
                   command.example);
        return fine;
    }
    if (command.operands.empty() && !arguments.operands().empty()) {
        throw std::invalid_argument(fmt::format("{} takes only options, not {}; see --help",
                                                command.name, in_quotes(arguments.operands()[0])));
    }
    const char* target = std::getenv("STRINGLAB_VECTOR");
    if (target != nullptr && *target != '\0') force_vector_target(target);
    return command.run(arguments);
}

Exit dispatch(const std::vector<std::string>& words) {
    if (words.empty()) {
        print_overview(stderr);
        return bad_input;
    }
    if (words[0] == "--version") {
        fmt::print("stringlab {}\n", built_version);
        return fine;
    }
    if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
        if (words.size() > 1) return dispatch(find_command(words[1]), {"--help"});
        print_overview(stdout);
        return fine;
    }
    return dispatch(find_command(words[0]), {words.begin() + 1, words.end()});
}

}  // namespace
}  // namespace stringlab::cli

int main(int argc, char** argv) {
    stringlab::restore_benchmark_variables();
    try {
        const int code = stringlab::cli::dispatch({argv + 1, argv + argc});
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
            throw std::system_error(errno, std::generic_category(), "cannot write the output");
        }
        return code;
    } catch (const std::bad_alloc&) {
        std::fputs("stringlab: out of memory; use a smaller input\n", stderr);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "stringlab: %s\n", error.what());
    }
    return stringlab::cli::bad_input;
}
