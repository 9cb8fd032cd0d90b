#pragma once

#include <functional>
#include <vector>

namespace stringlab {

struct TimedTask {
    std::function<void()> before;  ///< a repetition, untimed
    std::function<void()> pass;
    std::function<void()> after;
};

/// Times the tasks with Google Benchmark, their repetitions shuffled together. A repetition is as
/// many passes as take `least_seconds`. Returns, for each task and repetition, the wall-clock
/// nanoseconds of one pass.
std::vector<std::vector<double>> time_interleaved(const std::vector<TimedTask>& tasks,
                                                  std::size_t repetitions, double least_seconds);

/// Google Benchmark looks at the machine once a process, which can take a while. Calling this
/// before forking spares the children that.
void prepare_stopwatch();

}  // namespace stringlab
