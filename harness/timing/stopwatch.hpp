#pragma once

#include <functional>
#include <vector>

namespace stringlab {

struct TimedTask {
    std::function<void()> before;  ///< runs before each repetition, untimed
    std::function<void()> pass;
    std::function<void()> after;  ///< runs after each repetition, untimed
    /// A first pass may do more than the later ones. It counts as a repetition only if it takes at
    /// least this long, so that the extra work is negligible.
    double least_seconds_for_first_pass = 0;
};

/// Returns, for each task and repetition, the nanoseconds of one pass by the own clock.
///
/// Each task first makes one pass, in order. That pass is a warm-up, unless it is so long that a
/// cold start is negligible; then it is the first repetition. Google Benchmark takes the others,
/// shuffled together. A repetition is as many passes as take `least_seconds` by the wall clock.
/// Where a short pass would follow another task, one more goes first, untimed.
std::vector<std::vector<double>> time_interleaved(const std::vector<TimedTask>& tasks,
                                                  std::size_t repetitions, double least_seconds);

/// Google Benchmark looks at the machine once per process, which can take a while. Call this before
/// forking, so that the children need not.
void prepare_stopwatch();

}  // namespace stringlab
