#pragma once

#include <string>
#include <vector>

#include "algorithms/catalog.hpp"

namespace stringlab::plugin {

/// Adds the algorithms of a shared library to the catalog, and returns them. The library's code
/// runs with the user's rights and stays loaded. Throws std::invalid_argument, naming the file.
std::vector<const Algorithm*> load(const std::string& path, Catalog& catalog);

}  // namespace stringlab::plugin
