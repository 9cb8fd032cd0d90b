#pragma once

#include <functional>
#include <memory>

#include "harness/plugin/hosted/host.hpp"
#include "harness/plugin/plugin_engine.hpp"
#include "harness/sandbox/fault.hpp"

namespace stringlab::plugin {

using Autopsy = std::function<sandbox::Fault(const HostEnded&)>;

/// An algorithm that a host runs, all phases in `search`. The host is started when it is needed,
/// and again after its death, which is a crash unless `autopsy` knows better.
std::shared_ptr<PluginEngine> hosted_engine(Launch what, Described described, double slowness,
                                            Autopsy autopsy = {});

}  // namespace stringlab::plugin
