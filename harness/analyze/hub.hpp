#pragma once

#include <optional>

#include "harness/analyze/chain.hpp"

/// A hub is a state to which a chain keeps returning. Any state will do, since every error bound
/// holds whichever it is, but one that is visited often saves effort.
namespace stringlab::analysis {

/// The state that is visited most in a short text.
Id find_hub(const Chain& chain);

/// The number of steps within which the chain reaches the hub, both from its start and from the
/// hub, but for a probability of about `negligible`. Nothing if that is over `most`.
std::optional<std::size_t> steps_to_hub(const Chain& chain, Id hub, double negligible,
                                        std::size_t most);

}  // namespace stringlab::analysis
