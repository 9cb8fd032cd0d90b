#include "experiments/bench/harness/verifier_speed.hpp"

#include <chrono>
#include <stdexcept>

#include "harness/sandbox/child.hpp"
#include "harness/verify/examiner.hpp"
#include "harness/verify/stage.hpp"

namespace stringlab::benchmarks {

double small_cases_a_second(std::string_view algorithm_name) {
    constexpr std::size_t cases = 500'000;
    const Catalog& catalog = Catalog::built_in();
    const Algorithm& algorithm = catalog.algorithm(algorithm_name);
    const verify::Subject subject{.algorithm = &algorithm, .catalog = &catalog};
    const verify::Stage stage = verify::small_inputs(*algorithm.problem);
    const auto examine_all = [&] {
        verify::Examiner examiner(subject);
        for (std::size_t i = 0; i < cases; ++i) {
            const verify::Outcome outcome =
                examiner.examine(*stage.test(i % stage.size, subject.range));
            if (outcome.status != Status::ok) throw std::runtime_error(outcome.message);
        }
    };
    const auto start = std::chrono::steady_clock::now();
    const sandbox::Ending ending = sandbox::call({}, examine_all);
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    if (ending.status != Status::ok) throw std::runtime_error(ending.message);
    return cases / seconds.count();
}

}  // namespace stringlab::benchmarks
