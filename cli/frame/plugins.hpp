#pragma once

#include <string>
#include <vector>

#include "algorithms/catalog.hpp"
#include "cli/frame/arguments.hpp"
#include "harness/cases/shielded.hpp"
#include "harness/plugin/loader.hpp"

namespace stringlab::cli {

inline constexpr Option plugin_option{"plugin", "PATH",
                                      "add a .c, .cc, .cpp, .py or .so file, or a folder of them; "
                                      "it runs with your rights; may repeat",
                                      true};
inline constexpr Option cflags_option{"cflags", "FLAGS",
                                      "more flags to compile plug-ins with; may repeat", true};
inline constexpr Option slack_option{
    "slack", "N", "grant N writable bytes around text and pattern, for sentinels"};

inline constexpr Option memory_option{"memory", "MB", "for one algorithm; 4096 by default"};

/// The build that a source file gets beside its plain one.
enum class SecondBuild { none, counting, watching };

/// The built-in catalog and the algorithms of each `--plugin`.
struct Plugins {
    Plugins(const Arguments& arguments, SecondBuild second);
    Plugins(const Plugins&) = delete;
    Plugins& operator=(const Plugins&) = delete;

    /// The one that `--algorithm` names, or else the plug-ins' only one.
    const Algorithm& chosen(const Arguments& arguments) const;

    /// The options that load only this algorithm's file and select it, each after a blank. Other
    /// options can go `between` those two.
    std::string options_to_replay(const Algorithm& algorithm, const Arguments& arguments,
                                  const std::string& between) const;

    Catalog catalog = Catalog::built_in();
    plugin::Loaded added;
};

/// `use_counted` with the command's options. It prints the text, and returns whether all is well.
bool print_counted(const Arguments& arguments, const Algorithm& algorithm,
                   const std::function<Printed(const Algorithm&)>& use);

std::size_t slack_of(const Arguments& arguments);
std::optional<double> timeout_of(const Arguments& arguments);
std::size_t memory_of(const Arguments& arguments);

}  // namespace stringlab::cli
