#pragma once

#include <string>
#include <vector>

#include "algorithms/catalog.hpp"
#include "cli/frame/arguments.hpp"

namespace stringlab::cli {

inline constexpr Option plugin_option{
    "plugin", "LIB", "add a shared library's algorithms; it runs with your rights; may repeat",
    true};
inline constexpr Option slack_option{
    "slack", "N", "grant N writable bytes around text and pattern, for sentinels"};

inline constexpr Option memory_option{"memory", "MB", "for one algorithm; 4096 by default"};

/// The built-in catalog and the algorithms of each `--plugin`.
struct Plugins {
    explicit Plugins(const Arguments& arguments);
    Plugins(const Plugins&) = delete;
    Plugins& operator=(const Plugins&) = delete;

    Catalog catalog = Catalog::built_in();
    std::vector<const Algorithm*> added;
};

std::size_t slack_of(const Arguments& arguments);
std::optional<double> timeout_of(const Arguments& arguments);
std::size_t memory_of(const Arguments& arguments);

}  // namespace stringlab::cli
