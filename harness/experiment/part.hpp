#pragma once

#include "harness/experiment/experiment.hpp"
#include "harness/experiment/settings.hpp"

namespace stringlab {

/// The cells of one part of an experiment. They are all for one problem.
std::vector<Cell> multiply_out(const Settings& settings, const std::filesystem::path& folder,
                               const Catalog& catalog, Profile profile);

}  // namespace stringlab
