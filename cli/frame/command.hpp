#pragma once

#include <string_view>
#include <vector>

#include "cli/frame/arguments.hpp"

namespace stringlab::cli {

enum Exit : int { fine = 0, check_failed = 1, bad_input = 2 };

struct Command {
    std::string_view name;
    int order = 0;  ///< its place in the overview
    std::string_view summary;
    std::string_view operands;  ///< as the usage line shows them; empty if it takes none
    std::vector<Option> options;
    std::string_view example;
    /// An exception becomes one line on standard error and exit code 2.
    Exit (*run)(const Arguments&) = nullptr;
};

/// A subcommand's file defines one of these.
struct Registered {
    explicit Registered(Command command);
};

/// In the overview's order.
const std::vector<Command>& commands();

}  // namespace stringlab::cli
