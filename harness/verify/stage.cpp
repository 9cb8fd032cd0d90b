#include "harness/verify/stage.hpp"

#include "harness/verify/drawing.hpp"
#include "harness/verify/fitting.hpp"

namespace stringlab::verify {

std::optional<Test> test_within(const Problem& problem, const Range& range, const Stage& stage,
                                std::size_t index, std::uint64_t seed) {
    std::optional<Test> test = stage.test(index, range);
    if (!test) return std::nullopt;
    if (test->relative) {
        const bool both_inside =
            range.admits(problem, test->trial) && range.admits(problem, {test->relative->input});
        return both_inside ? test : std::nullopt;
    }
    if (range.admits(problem, test->trial)) return test;
    SeededDice dice(seed, "fitting", index);
    std::optional<Trial> trial = fitted(problem, range, std::move(test->trial), dice);
    if (!trial) return std::nullopt;
    return Test{std::move(*trial)};
}

}  // namespace stringlab::verify
