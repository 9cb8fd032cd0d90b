#include "cli/frame/plugins.hpp"

#include "harness/plugin/loader.hpp"
#include "harness/sandbox/guarded_input.hpp"

namespace stringlab::cli {

Plugins::Plugins(const Arguments& arguments) {
    for (const std::string& file : arguments.all("plugin")) {
        for (const Algorithm* algorithm : plugin::load(file, catalog)) added.push_back(algorithm);
    }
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
