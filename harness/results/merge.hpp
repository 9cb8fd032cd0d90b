#pragma once

#include <filesystem>
#include <vector>

#include "harness/results/results.hpp"

namespace stringlab {

/// Joins the shards in the folders into one result for each experiment. Throws
/// std::invalid_argument, naming every shard that is missing, there twice, or from another run.
std::vector<Results> merge_shards(const std::vector<std::filesystem::path>& folders);

}  // namespace stringlab
