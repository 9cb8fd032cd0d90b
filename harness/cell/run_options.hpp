#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "harness/experiment/experiment.hpp"
#include "harness/results/plugin_origin.hpp"

namespace stringlab {

struct RunOptions {
    std::filesystem::path folder;
    Profile profile = Profile::quick;
    std::optional<Shard> shard;
    bool resume = false;
    std::size_t jobs = 1;
    std::size_t slack = 0;
    double timeout_seconds = 0;  ///< for one phase of one trial
    std::size_t memory_bytes = 0;
    std::vector<PluginOrigin> plugins;
};

}  // namespace stringlab
