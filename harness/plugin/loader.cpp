#include "harness/plugin/loader.hpp"

#include <dlfcn.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <span>

#include "algorithms/core/suggest.hpp"
#include "harness/plugin/engines.hpp"
#include "harness/sandbox/child.hpp"
#include "stringlab/plugin.h"

namespace stringlab::plugin {
namespace {

namespace fs = std::filesystem;

/// The problem of a library that exports only `search`.
constexpr const char* counted_problem = "exact";
constexpr const char* how_to_build = "build one with `cc -O2 -shared -fPIC FILE.c -o NAME.so`";

[[noreturn]] void refuse(const std::string& cause_and_mend) {
    throw std::invalid_argument(cause_and_mend);
}

void send_output_to_errors() {
    std::fflush(stdout);
    dup2(STDERR_FILENO, STDOUT_FILENO);
}

/// Keeps what a library prints while it is loaded, or at exit, out of our results.
class OutputDiverted {
public:
    OutputDiverted() : output_(dup(STDOUT_FILENO)) { send_output_to_errors(); }
    OutputDiverted(const OutputDiverted&) = delete;
    OutputDiverted& operator=(const OutputDiverted&) = delete;
    ~OutputDiverted() {
        std::fflush(stdout);
        dup2(output_, STDOUT_FILENO);
        close(output_);
        std::atexit(
            send_output_to_errors);  // registered after the library's handlers, so run first
    }

private:
    int output_;
};

bool is_control(char symbol) { return static_cast<Byte>(symbol) < ' ' || symbol == '\x7f'; }

std::string one_line(const char* text) {
    std::string line = text != nullptr ? text : "";
    std::replace_if(line.begin(), line.end(), is_control, ' ');
    return line;
}

std::string checked_name(std::string name) {
    if (name.empty() || name.find('/') != std::string::npos ||
        std::any_of(name.begin(), name.end(), is_control)) {
        refuse(in_quotes(name) + " cannot name an algorithm; use letters, digits and hyphens");
    }
    return name;
}

std::vector<Algorithm> described_by(const stringlab_library* library, const fs::path& file,
                                    const Catalog& catalog) {
    if (library == nullptr) refuse("stringlab_plugin returned NULL; return a stringlab_library");
    if (library->version != STRINGLAB_PLUGIN_VERSION) {
        refuse(fmt::format(
            "it has version {} of the plug-in interface and this program has version {}; "
            "rebuild it with this program's include/stringlab/plugin.h",
            library->version, STRINGLAB_PLUGIN_VERSION));
    }
    if (library->algorithm_count == 0 || library->algorithms == nullptr) {
        refuse("it lists no algorithm; set algorithms and algorithm_count");
    }
    std::vector<Algorithm> algorithms;
    for (const auto& stated : std::span(library->algorithms, library->algorithm_count)) {
        if (stated.problem == nullptr || stated.name == nullptr || stated.search == nullptr) {
            refuse(fmt::format("algorithms[{}] is incomplete; set problem, name and search",
                               algorithms.size()));
        }
        algorithms.push_back(
            {.problem = &catalog.problem(stated.problem),
             .about = {.name = checked_name(stated.name),
                       .kind = Kind::plugin,
                       .idea =
                           one_line(stated.idea != nullptr ? stated.idea : file.filename().c_str()),
                       .paper = one_line(stated.paper),
                       .supports = "what it does not decline"},
             .indexes = stated.index != nullptr,
             .prepares = stated.prepare != nullptr,
             .engine = engine_of(stated)});
    }
    return algorithms;
}

Algorithm counting_only(CountFunction search, const fs::path& file, const Catalog& catalog) {
    return {.problem = &catalog.problem(counted_problem),
            .about = {.name = checked_name(file.stem().string()),
                      .kind = Kind::plugin,
                      .idea = "the function search of " + one_line(file.filename().c_str()),
                      .supports = "what it does not decline; it is judged by its count"},
            .engine = engine_of(search)};
}

std::vector<Algorithm> open_library(const fs::path& file, const Catalog& catalog) {
    // A bare name would be looked for among the system's libraries.
    const fs::path whole = fs::absolute(file);
    void* library = dlopen(whole.c_str(), RTLD_NOW | RTLD_LOCAL);
    if (library == nullptr) {
        std::string cause = one_line(dlerror());
        if (cause.starts_with(whole.string() + ": ")) cause.erase(0, whole.string().size() + 2);
        refuse(cause.starts_with("undefined symbol") || cause.find(".so") != std::string::npos
                   ? cause + "; link the plug-in with all that it needs"
                   : fmt::format("not a shared library for this machine ({}); {}", cause,
                                 how_to_build));
    }
    if (void* entry = dlsym(library, "stringlab_plugin")) {
        return described_by(reinterpret_cast<decltype(&stringlab_plugin)>(entry)(), file, catalog);
    }
    // The second name is what a C++ compiler makes of the first.
    for (const char* symbol : {"search", "_Z6searchPhiS_i"}) {
        if (void* search = dlsym(library, symbol)) {
            return {counting_only(reinterpret_cast<CountFunction>(search), file, catalog)};
        }
    }
    refuse(
        "it exports neither stringlab_plugin nor search; define one of them, not static, and in "
        "C++ as extern \"C\"");
}

}  // namespace

std::vector<const Algorithm*> load(const std::string& path, Catalog& catalog) {
    try {
        std::error_code error;
        if (!fs::is_regular_file(path, error)) {
            refuse(fs::exists(path, error) ? "not a file; give the path of a shared library"
                                           : "no such file; check the path");
        }
        // Loading runs the library's code, so a child tries it first.
        const sandbox::Ending trial =
            sandbox::run({.seconds = 10, .silent = true}, [&] { open_library(path, catalog); });
        if (trial.status == Status::error) refuse(trial.message);
        if (trial.status != Status::ok) {
            refuse("it " + trial.message + " while being loaded; check what it does at start-up");
        }
        const OutputDiverted diverted;
        std::vector<const Algorithm*> added;
        for (Algorithm& algorithm : open_library(path, catalog)) {
            catalog.add(std::move(algorithm));
            added.push_back(&catalog.algorithms().back());
        }
        return added;
    } catch (const std::invalid_argument& error) {
        throw std::invalid_argument("plug-in " + one_line(path.c_str()) + ": " + error.what());
    }
}

}  // namespace stringlab::plugin
