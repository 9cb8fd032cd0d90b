#pragma once

#include <string>
#include <vector>

#include "harness/measures.hpp"
#include "harness/timing/timed_input.hpp"

namespace stringlab {

/// Something that is timed on a cell's texts as if it were a search, and that gives no answer.
struct Yardstick {
    std::string name;  ///< that of its measure
    Algorithm algorithm;
};

/// Those that are asked for and can run on these texts.
std::vector<Yardstick> yardsticks_for(const Measures& measures, const TimedInput& input);

}  // namespace stringlab
