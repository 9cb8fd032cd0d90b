#include "harness/timing/stopwatch.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <string>

#include "harness/timing/own_clock.hpp"

namespace stringlab {
namespace {

/// A new process pays some tenths of a millisecond for page faults and empty caches. That is
/// negligible in a pass of this length.
constexpr double seconds_to_ignore_a_cold_start = 0.01;
/// A task that follows another pays up to a tenth of a millisecond, to get its code and its stack
/// back into the cache. That is negligible in a pass of this length.
constexpr double seconds_to_ignore_a_task_switch = 0.001;
/// Subtracting the time that was left out could give 0 or less, which a result file may not hold.
constexpr double least_nanoseconds = 0.01;

/// Prints nothing, not even the library's warning about how it was built itself.
class Collector final : public benchmark::BenchmarkReporter {
public:
    explicit Collector(std::vector<std::vector<double>>& times) : times_(&times) {}

    bool ReportContext(const Context& /*context*/) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.run_type != Run::RT_Iteration) continue;
            const double own = run.GetAdjustedRealTime() - run.counters.at("left out").value;
            (*times_)[std::stoul(run.run_name.function_name)].push_back(
                std::max(own, least_nanoseconds));
        }
    }

private:
    std::vector<std::vector<double>>* times_;
};

void set_flags() {
    std::array<std::string, 2> words{"stringlab", "--benchmark_enable_random_interleaving=true"};
    std::vector<char*> arguments;
    arguments.reserve(words.size());
    for (std::string& word : words) arguments.push_back(word.data());
    int count = static_cast<int>(arguments.size());
    benchmark::Initialize(&count, arguments.data());
}

/// Times one repetition. A short pass with long untimed breaks can fill a repetition by itself.
/// Without `warm_up` it would then be timed with cold caches, unlike passes that run many in a row.
void repeat(const TimedTask& task, bool warm_up, benchmark::State& state) {
    task.before();
    if (warm_up) task.pass();
    const std::chrono::nanoseconds before = time_left_out();
    while (state.KeepRunning()) task.pass();
    state.counters["left out"] = static_cast<double>((time_left_out() - before).count()) /
                                 static_cast<double>(state.iterations());
    task.after();
}

}  // namespace

void prepare_stopwatch() {
    benchmark::CPUInfo::Get();
    benchmark::SystemInfo::Get();
}

std::vector<std::vector<double>> time_interleaved(const std::vector<TimedTask>& tasks,
                                                  std::size_t repetitions, double least_seconds) {
    set_flags();
    std::vector<std::vector<double>> times(tasks.size());
    bool any_left = false;
    const TimedTask* latest = nullptr;
    for (std::size_t i = 0; i < tasks.size(); ++i) {
        const TimedTask& task = tasks[i];
        task.before();
        const auto first = static_cast<double>(own_time_of(task.pass).count());
        task.after();
        const double seconds_to_count = std::max(
            {least_seconds, seconds_to_ignore_a_cold_start, task.least_seconds_for_first_pass});
        if (first >= 1e9 * seconds_to_count) times[i].push_back(first);
        if (times[i].size() == repetitions) continue;
        any_left = true;
        const bool is_short = first < 1e9 * seconds_to_ignore_a_task_switch;
        const auto run = [&task, &latest, is_short](benchmark::State& state) {
            const bool follows_another_task = latest != &task;
            latest = &task;
            repeat(task, follows_another_task && is_short, state);
        };
        benchmark::RegisterBenchmark(std::to_string(i).c_str(), run)
            ->Repetitions(static_cast<int>(repetitions - times[i].size()))
            ->ReportAggregatesOnly(false)
            ->MinTime(least_seconds)
            ->Unit(benchmark::kNanosecond)
            ->UseRealTime();
    }
    Collector collector(times);
    if (any_left) benchmark::RunSpecifiedBenchmarks(&collector);
    benchmark::ClearRegisteredBenchmarks();
    return times;
}

}  // namespace stringlab
