#include "cli/frame/command.hpp"

#include <algorithm>

namespace stringlab::cli {
namespace {

std::vector<Command>& registry() {
    static std::vector<Command> all;
    return all;
}

}  // namespace

Registered::Registered(Command command) {
    const auto later =
        std::find_if(registry().begin(), registry().end(),
                     [&](const Command& other) { return other.order > command.order; });
    registry().insert(later, std::move(command));
}

const std::vector<Command>& commands() { return registry(); }

}  // namespace stringlab::cli
