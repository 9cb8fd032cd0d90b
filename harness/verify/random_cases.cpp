#include "harness/verify/random_cases.hpp"

#include <rapidcheck/Random.h>
#include <rapidcheck/shrinkable/Create.h>

#include "harness/verify/drawing.hpp"
#include "harness/verify/shrinking.hpp"

namespace stringlab::verify {

rc::Gen<Case> random_cases(const Problem& problem) {
    const auto simpler_cases = [&problem](const Case& input) {
        return rc::Seq<Case>([steps = Simplifications(problem, input),
                              next = std::size_t{0}]() mutable -> rc::Maybe<Case> {
            while (next < steps.size()) {
                if (std::optional<Case> simpler = steps[next++]) return std::move(*simpler);
            }
            return rc::Nothing;
        });
    };
    return [&problem, simpler_cases](rc::Random random, int size) {
        SeededDice dice(random.next());
        return rc::shrinkable::shrinkRecur(draw_case(problem, dice, size), simpler_cases);
    };
}

}  // namespace stringlab::verify
