#pragma once

#include "harness/cell/run_options.hpp"

namespace stringlab {

/// Where, with what and on what an experiment is run. Two of its fields decide whether two runs
/// may be joined: `plan` digests all that fixes the rows and their inputs, `binary` the code.
Node provenance_of(const Experiment& experiment, const RunOptions& options);

}  // namespace stringlab
