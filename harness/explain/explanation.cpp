#include "harness/explain/explanation.hpp"

#include <fmt/format.h>

namespace stringlab {
namespace {

std::size_t entries_in(const Trace& trace) {
    std::size_t entries = trace.comparisons.size() + trace.cells.size() + trace.steps.size() +
                          trace.nodes.size() + trace.edges.size();
    for (const Trace::Table& table : trace.tables) entries += table.values.size();
    for (const Trace::BitRow& row : trace.bit_rows) entries += (row.bits.size() + 63) / 64;
    return entries;
}

/// Counts without a trace, which for an exponential method might not fit in memory.
std::size_t work_of(const Algorithm& algorithm, const Case& input) {
    Observers observers;
    try {
        solve(algorithm, input, &observers);
    } catch (const Unsupported& limit) {
        throw std::invalid_argument(
            fmt::format("{} does not support this input: {}", algorithm.name(), limit.what()));
    }
    std::size_t work = 0;
    for (const Phase phase : all_phases) {
        for (const Count count : all_counts) work += observers[phase].counts[count];
    }
    return work;
}

}  // namespace

void require_at_most(std::size_t limit, std::size_t size, std::string_view what) {
    if (size <= limit) return;
    throw std::invalid_argument(
        fmt::format("too large to explain: {} {}, and the limit is {}; give a smaller input", size,
                    what, limit));
}

void require_explainable(const Algorithm& algorithm, const Case& input, std::size_t most_work) {
    if (!algorithm.counted) {
        throw std::invalid_argument(
            algorithm.name() + " shows no steps; choose one that `stringlab list` calls textbook");
    }
    std::size_t pattern_symbols = 0;
    for (const std::string& pattern : input.patterns) pattern_symbols += pattern.size();
    const bool pair = algorithm.problem->form == Form::pair;
    require_at_most(Explanation::longest_input, pattern_symbols,
                    pair ? "symbols in a" : "pattern symbols");
    require_at_most(Explanation::longest_input, input.text.size(),
                    pair ? "symbols in b" : "text symbols");
    require_at_most(most_work, work_of(algorithm, input), "counted operations");
}

Explanation explain(const Algorithm& algorithm, const Case& input) {
    require_explainable(algorithm, input, Explanation::most_work);
    Explanation explanation{.algorithm = &algorithm, .input = input};
    for (const Phase phase : all_phases) {
        if (algorithm.has(phase)) explanation.parts.push_back({.phase = phase});
    }
    Observers observers;
    for (Explanation::Part& part : explanation.parts) observers[part.phase].trace = &part.trace;
    explanation.answer = solve(algorithm, input, &observers);
    std::size_t entries = 0;
    for (Explanation::Part& part : explanation.parts) {
        part.counts = observers[part.phase].counts;
        entries += entries_in(part.trace);
    }
    require_at_most(Explanation::most_entries, entries, "entries to show");
    return explanation;
}

}  // namespace stringlab
