#pragma once

#include "harness/experiment/experiment.hpp"
#include "harness/experiment/settings.hpp"

namespace stringlab {

inline constexpr std::size_t most_cells = 100'000;

/// The cells of one part: every source with every combination of the lists' values.
std::vector<Cell> multiply_out(const Settings& settings, const std::filesystem::path& folder,
                               const Catalog& catalog, Profile profile);

}  // namespace stringlab
