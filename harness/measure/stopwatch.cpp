#include "harness/measure/stopwatch.hpp"

#include <benchmark/benchmark.h>

#include <array>
#include <string>

namespace stringlab {
namespace {

/// Prints nothing, not even the library's warning about how it was built itself.
class Collector final : public benchmark::BenchmarkReporter {
public:
    explicit Collector(std::vector<std::vector<double>>& times) : times_(&times) {}

    bool ReportContext(const Context& /*context*/) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.run_type != Run::RT_Iteration) continue;
            (*times_)[std::stoul(run.run_name.function_name)].push_back(run.GetAdjustedRealTime());
        }
    }

private:
    std::vector<std::vector<double>>* times_;
};

}  // namespace

void prepare_stopwatch() {
    benchmark::CPUInfo::Get();
    benchmark::SystemInfo::Get();
}

std::vector<std::vector<double>> time_interleaved(const std::vector<TimedTask>& tasks,
                                                  std::size_t repetitions, double least_seconds) {
    // Each flag also has an environment variable, which must not change what is measured.
    std::array<std::string, 5> words{"stringlab", "--benchmark_enable_random_interleaving=true",
                                     "--benchmark_filter=.", "--benchmark_list_tests=false",
                                     "--benchmark_out="};
    std::vector<char*> arguments;
    arguments.reserve(words.size());
    for (std::string& word : words) arguments.push_back(word.data());
    int count = static_cast<int>(arguments.size());
    benchmark::Initialize(&count, arguments.data());

    for (std::size_t i = 0; i < tasks.size(); ++i) {
        const auto repetition = [&task = tasks[i]](benchmark::State& state) {
            task.before();
            while (state.KeepRunning()) task.pass();
            task.after();
        };
        benchmark::RegisterBenchmark(std::to_string(i).c_str(), repetition)
            ->Repetitions(static_cast<int>(repetitions))
            ->ReportAggregatesOnly(false)
            ->MinTime(least_seconds)
            ->Unit(benchmark::kNanosecond)
            ->UseRealTime();
    }
    std::vector<std::vector<double>> times(tasks.size());
    Collector collector(times);
    benchmark::RunSpecifiedBenchmarks(&collector);
    benchmark::ClearRegisteredBenchmarks();
    return times;
}

}  // namespace stringlab
