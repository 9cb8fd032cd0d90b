// Figures that no experiment can show: ratios whose other side is not in the catalog, and the
// verifier's speed.

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <map>
#include <stdexcept>

#include "algorithms/core/suggest.hpp"
#include "experiments/bench/harness/comparison.hpp"
#include "experiments/bench/harness/verifier_speed.hpp"

namespace stringlab::benchmarks {
namespace {

constexpr int repetitions = 7;

std::string read_text(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    if (!file || std::filesystem::is_directory(path)) {
        throw std::invalid_argument("cannot read " + in_quotes(path) + "; give a file of symbols");
    }
    std::string text{std::istreambuf_iterator<char>(file), {}};
    if (text.size() < 1000) {
        throw std::invalid_argument(in_quotes(path) +
                                    " is too short to time; give 1,000 symbols or more");
    }
    return text;
}

double seconds_of(const std::function<void()>& job) {
    const auto start = std::chrono::steady_clock::now();
    job();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The two sides take turns within each iteration, so that a drift of the clock rate meets both.
void measure(benchmark::State& state, const Comparison& comparison) {
    double ours = 0;
    double reference = 0;
    while (state.KeepRunning()) {
        ours += seconds_of(comparison.ours);
        reference += seconds_of(comparison.reference);
    }
    state.counters["ratio"] = ours / reference;
}

/// Keeps each repetition's ratio, and prints nothing.
struct RatioCollector : benchmark::BenchmarkReporter {
    std::map<std::string, std::vector<double>> ratios;

    bool ReportContext(const Context& /*context*/) override { return true; }
    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.run_type != Run::RT_Iteration) continue;
            ratios[run.run_name.function_name].push_back(run.counters.at("ratio"));
        }
    }
};

void run(const std::string& path) {
    const std::string text = read_text(path);
    std::vector<Comparison> comparisons = catalog_overhead(as_bytes(text));
    comparisons.push_back(index_build(as_bytes(text)));
    std::ranges::move(equal_strings(as_bytes(text)), std::back_inserter(comparisons));
    for (const Comparison& comparison : comparisons) {
        benchmark::RegisterBenchmark(comparison.name.c_str(), measure, comparison)
            ->MinTime(0.1)
            ->Repetitions(repetitions);
    }
    RatioCollector collector;
    benchmark::RunSpecifiedBenchmarks(&collector);

    fmt::print("{:<34} {:>6}  {:<13}  {}\n", "time ratio", "median", "range", "target");
    for (const Comparison& comparison : comparisons) {
        std::vector<double>& ratios = collector.ratios[comparison.name];
        if (ratios.empty()) continue;  // left out by --benchmark_filter
        std::sort(ratios.begin(), ratios.end());
        const double median = ratios[ratios.size() / 2];
        fmt::print("{:<34} {:6.3f}  {:.3f} - {:.3f}  {:.2f} {}  {}\n", comparison.name, median,
                   ratios.front(), ratios.back(), comparison.target,
                   median <= comparison.target ? "met" : "missed", comparison.remark);
    }
    fmt::print("\nverify exact/horspool: {:.0f} small cases a second on one core; target 100000\n",
               small_cases_a_second("exact/horspool"));
}

}  // namespace
}  // namespace stringlab::benchmarks

int main(int argc, char** argv) try {
    benchmark::Initialize(&argc, argv);
    if (argc != 2) {
        throw std::invalid_argument(
            "give one file of plain symbols, as `stringlab generate` writes");
    }
    stringlab::benchmarks::run(argv[1]);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "stringlab_benchmarks: %s\n", error.what());
    return dynamic_cast<const std::invalid_argument*>(&error) != nullptr ? 2 : 1;
}
