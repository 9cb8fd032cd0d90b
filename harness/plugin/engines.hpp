#pragma once

#include <memory>

#include "harness/plugin/library.hpp"
#include "harness/plugin/own_values.hpp"
#include "harness/plugin/plugin_engine.hpp"

namespace stringlab::plugin {

/// The algorithm of a shared library that has this place in its list. `counted` is the build that
/// runs under an observer, and may be null.
std::shared_ptr<PluginEngine> library_engine(std::shared_ptr<const Library> plain,
                                             std::shared_ptr<const Library> counted,
                                             std::size_t place, Described described);

}  // namespace stringlab::plugin
