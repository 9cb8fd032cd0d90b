#include "harness/plugin/hosted/python.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <iterator>
#include <map>
#include <optional>
#include <set>
#include <sstream>

#include "harness/plugin/build/cache.hpp"
#include "harness/plugin/hosted/engine.hpp"

namespace stringlab::plugin {
namespace {

constexpr double python_slowness = 100;
constexpr double traced_python_slowness = 300;

std::string function_name(const Problem& problem) {
    std::string name(problem.name);
    std::replace(name.begin(), name.end(), '-', '_');
    return name;
}

/// Words of the form KEY=VALUE,VALUE,…, which the class Problem in runtime/stringlab_host.py reads.
std::string for_python(const Problem& problem) {
    std::map<std::string_view, std::vector<std::string>> lists;
    if (problem.name == problem_of_search) lists["functions"].emplace_back("search");
    lists["functions"].push_back(function_name(problem));
    for (const Parameter* parameter : problem.parameters) {
        lists["parameters"].emplace_back(parameter->name);
        if (parameter->required) lists["required"].emplace_back(parameter->name);
    }
    const AnswerShape& shape = problem.answer;
    for (const Field& field : shape.fields) {
        lists["fields"].emplace_back(field.name);
        if (field.is_signed) lists["signed"].emplace_back(field.name);
    }
    const std::map<std::string, bool> traits{{"many_patterns", problem.form == Form::many_patterns},
                                             {"one_string", problem.form == Form::one_string},
                                             {"search", problem.is_search},
                                             {"list", shape.kind == AnswerShape::Kind::list},
                                             {"record", shape.kind == AnswerShape::Kind::record},
                                             {"cigar", shape.cigar}};
    for (const auto& [trait, holds] : traits) {
        if (holds) lists["traits"].push_back(trait);
    }
    std::string words;
    for (const auto& [key, values] : lists) {
        words += fmt::format("{}={} ", key, fmt::join(values, ","));
    }
    return words;
}

/// These override the user's variables, and an empty one is unset. With a fixed seed, sets and
/// dictionaries of strings behave alike in every run. Python must not end at a prompt, and must
/// know its own path.
constexpr std::array<std::pair<const char*, const char*>, 3> python_variables{
    {{"PYTHONHASHSEED", "0"}, {"PYTHONINSPECT", ""}, {"PYTHONEXECUTABLE", ""}}};

Launch python_launch(const Words& interpreter, const Words& arguments) {
    Launch what{interpreter + Words{"-B", runtime_folder() / "stringlab_host.py"} + arguments};
    for (const auto& [name, value] : python_variables) {
        what.environment.push_back(fmt::format("{}={}", name, value));
    }
    return what;
}

/// Each host leaves the lines that it did not reach.
std::vector<std::size_t> unreached_by_all(const std::filesystem::path& records) {
    std::optional<std::vector<std::size_t>> common;
    for (const auto& record : std::filesystem::directory_iterator(records)) {
        const std::string content = content_of(record);
        if (!content.ends_with('\n')) continue;  // its host was killed
        std::istringstream numbers(content);
        const std::set<std::size_t> lines(std::istream_iterator<std::size_t>(numbers), {});
        if (!common) common.emplace(lines.begin(), lines.end());
        std::erase_if(*common, [&](std::size_t line) { return !lines.contains(line); });
    }
    if (!common) throw std::runtime_error("no run left a record");
    return *common;
}

}  // namespace

PythonFile inspect_python(const std::string& file, const std::vector<const Problem*>& problems) {
    // For the other runs of Python below. This process ends with the inspection.
    for (const auto& [name, value] : python_variables) setenv(name, value, 1);
    const Words interpreter = command_in("PYTHON", {"python3"});
    Words arguments{file, ""};
    for (const Problem* problem : problems) arguments.push_back(for_python(*problem));
    Reply greeting;
    try {
        greeting = Host(python_launch(interpreter, arguments)).greeting();
    } catch (const HostEnded& end) {
        if (!run_tool(interpreter + Words{"-c", "(_ := 0)"}).succeeded) {
            throw std::runtime_error(
                fmt::format("cannot run {}; install Python 3.8 or later, or name one in PYTHON",
                            interpreter[0]));
        }
        throw std::invalid_argument("it " + end.how +
                                    " while being loaded; check what it does at start-up");
    }
    if (greeting.kind != Reply::Kind::answered) {
        throw std::invalid_argument(
            "it does not load: " +
            sandbox::Fault(Status::error, greeting.text, greeting.source).with_source());
    }
    PythonFile found{greeting.text, run_tool({greeting.text, "--version"}).output};
    const ScratchFolder scratch;
    const std::filesystem::path list = scratch.path() / "imports";
    const ToolResult listed =
        run_tool({greeting.text, "-B", runtime_folder() / "stringlab_imports.py", file, list});
    if (!listed.succeeded)
        throw std::invalid_argument("its imports cannot be read:\n" + listed.output);
    std::istringstream imports(content_of(list));
    for (std::string path; std::getline(imports, path, '\0');) found.imports.push_back(path);
    found.version.erase(std::min(found.version.find('\n'), found.version.size()));
    for (const Problem* problem : problems) {
        if ((' ' + greeting.source + ' ').find(' ' + function_name(*problem) + ' ') !=
            std::string::npos) {
            found.problems.emplace_back(problem->name);
        }
    }
    if (!found.problems.empty()) return found;
    throw std::invalid_argument(
        "it has no function to run; define search(pattern, text), or one named after its problem, "
        "such as edit(a, b). In a folder, start a helper module's name with _");
}

std::shared_ptr<PluginEngine> python_engine(const std::string& interpreter, const std::string& file,
                                            const Problem& problem) {
    const auto launch_with = [interpreter, file, &problem](const std::string& records) {
        return python_launch({interpreter}, {file, records, for_python(problem)});
    };
    auto engine = hosted_engine(launch_with(""), problem.parameters, python_slowness);
    engine->traits.watched = [launch_with, &problem](const Watch& watch) {
        return hosted_engine(launch_with(watch.records), problem.parameters,
                             traced_python_slowness);
    };
    engine->traits.unreached = unreached_by_all;
    return engine;
}

}  // namespace stringlab::plugin
