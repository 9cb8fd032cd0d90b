#pragma once

#include <string>

#include "harness/plugin/build/tool.hpp"

namespace stringlab::plugin {

/// The compiler that CC or CXX names.
class Compiler {
public:
    /// Throws std::runtime_error if it does not run.
    explicit Compiler(bool for_c);

    const Words& command() const { return command_; }
    /// The first line that `--version` prints.
    const std::string& version() const { return version_; }
    bool is_clang() const { return version_.find("clang") != std::string::npos; }

    ToolResult run(const Words& arguments) const { return run_tool(command_ + arguments); }

    /// The gcov that reads this compiler's records, unless GCOV names another.
    Words coverage_tool() const;

private:
    Words command_;
    std::string version_;
};

/// The line of a failed tool's output that best says why it failed.
std::string first_error(const ToolResult& result);

}  // namespace stringlab::plugin
