#pragma once

namespace stringlab {

/// Google Benchmark takes each of its flags from an environment variable as it is loaded, and new
/// releases add flags. None may change what we measure, so the variables are hidden until `main`
/// calls this. Plug-ins and compilers then see the environment as the user gave it.
void restore_benchmark_variables();

}  // namespace stringlab
