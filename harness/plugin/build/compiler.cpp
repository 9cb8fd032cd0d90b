#include "harness/plugin/build/compiler.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <sstream>
#include <stdexcept>
#include <system_error>

#include "harness/plugin/build/preprocessed.hpp"

namespace stringlab::plugin {
namespace {

namespace fs = std::filesystem;

bool is_executable(const fs::path& file) { return access(file.c_str(), X_OK) == 0; }

/// The file that a shell would run for this word, or an empty path.
fs::path program_file(const std::string& word) {
    if (word.find('/') != word.npos) return is_executable(word) ? word : "";
    const char* path = std::getenv("PATH");
    std::istringstream folders(path != nullptr ? path : "");
    for (std::string folder; std::getline(folders, folder, ':');) {
        fs::path file = fs::path(folder) / word;
        if (is_executable(file)) return file;
    }
    return {};
}

/// A compiler's tools share its prefix and suffix, as gcc-13 and gcov-13 do.
std::string name_of_sibling(const fs::path& driver, const std::string& tool) {
    std::string name = driver.filename();
    for (const std::string_view stem : {"clang++", "clang", "g++", "gcc", "c++", "cc"}) {
        const std::size_t at = name.rfind(stem);
        if (at != name.npos) return name.replace(at, stem.size(), tool);
    }
    return tool;
}

/// The compiler's own file, past a launcher such as ccache, and past a script that calls GCC.
fs::path driver_of(const Compiler& compiler) {
    if (!compiler.is_clang()) {
        constexpr std::string_view key = "COLLECT_GCC=";
        const ToolResult told = compiler.run({"-v"});
        for (const std::string_view line : lines_of(told.output)) {
            if (line.starts_with(key)) return program_file(std::string(line.substr(key.size())));
        }
    }
    fs::path driver;
    for (const std::string& word : compiler.command()) {
        if (word.starts_with('-')) break;
        driver = program_file(word);
    }
    return driver;
}

/// Prefers the tool beside the file that the driver links to: `cc` may be a link to any version.
std::string tool_beside(const fs::path& driver, const std::string& tool) {
    std::error_code ignored;
    const fs::path target = fs::canonical(driver, ignored);
    for (const fs::path& candidate :
         {target.parent_path() / name_of_sibling(target, tool),
          driver.parent_path() / name_of_sibling(driver, tool), target.parent_path() / tool}) {
        if (candidate.has_parent_path() && is_executable(candidate)) return candidate;
    }
    return name_of_sibling(driver, tool);
}

}  // namespace

Compiler::Compiler(bool for_c) {
    const char* variable = for_c ? "CC" : "CXX";
    command_ = command_in(variable, {for_c ? "cc" : "c++"});
    const ToolResult version = run({"--version"});
    if (!version.succeeded) {
        throw std::runtime_error(fmt::format("{}; install a compiler, or name one in {}",
                                             first_error(version), variable));
    }
    version_ = version.output.substr(0, version.output.find('\n'));
}

Words Compiler::coverage_tool() const {
    const fs::path driver = driver_of(*this);
    return command_in("GCOV", is_clang() ? Words{tool_beside(driver, "llvm-cov"), "gcov"}
                                         : Words{tool_beside(driver, "gcov")});
}

std::string first_error(const ToolResult& result) {
    const std::vector<std::string_view> lines = lines_of(result.output);
    for (const std::string_view line : lines) {
        if (line.find("warning: ") != line.npos) continue;
        if (line.find("error") != line.npos || line.find("cannot") != line.npos) {
            return std::string(line);
        }
    }
    return lines.empty() ? "no message" : std::string(lines.front());
}

}  // namespace stringlab::plugin
