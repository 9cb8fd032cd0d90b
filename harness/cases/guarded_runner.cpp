#include "harness/cases/guarded_runner.hpp"

#include <algorithm>

#include "algorithms/core/problem.hpp"

namespace stringlab {

GuardedRunner::GuardedRunner(std::size_t slack, Texts texts)
    : writable_(slack > 0),
      query_({.slack = slack, .reloaded_often = true}),
      text_({.slack = slack, .reloaded_often = texts == Texts::many}, "text") {}

void GuardedRunner::run(const Algorithm& algorithm, const Trial& trial,
                        sandbox::Placement placement, Answer& answer, Observers* observers) {
    const auto observer = [&](Phase phase) {
        return observers != nullptr && algorithm.counted ? &(*observers)[phase] : nullptr;
    };
    const Query original = trial.input.query();
    load_query(original, placement);
    const auto searcher = prepare(*algorithm.engine, observer(Phase::prepare));
    const auto search_in = [&](const std::string& content, Observer* indexing,
                               Observer* searching) {
        const Bytes text = as_bytes(content);
        load_text({&text, 1}, placement);
        answer.clear();
        search(*searcher, 0, index(*algorithm.engine, 0, indexing).get(), searching, answer);
        check_text(0, text);
    };
    // A plug-in's counting build is another library, and must make all that it is handed.
    Observer unheeded;
    Observer* const earlier = observer(Phase::search) != nullptr ? &unheeded : nullptr;
    for (const std::string& text : trial.earlier) search_in(text, earlier, earlier);
    search_in(trial.input.text, observer(Phase::index), observer(Phase::search));
    check_query(original);
    normalise(*algorithm.problem, answer);
}

void GuardedRunner::load_query(const Query& query, sandbox::Placement placement) {
    query_.load(query, placement);
}

void GuardedRunner::load_text(std::span<const Bytes> records, sandbox::Placement placement) {
    records_.resize(records.size());
    text_.load(records, placement, records_);
}

std::unique_ptr<Searcher> GuardedRunner::prepare(const Engine& engine, Observer* observer) const {
    return engine.prepare(query_.query(), observer);
}

std::unique_ptr<Index> GuardedRunner::index(const Engine& engine, std::size_t record,
                                            Observer* observer) const {
    return engine.index(records_[record], observer);
}

void GuardedRunner::search(const Searcher& searcher, std::size_t record, const Index* index,
                           Observer* observer, Answer& answer) const {
    searcher.search(records_[record], index, observer, answer);
}

void GuardedRunner::check_query(const Query& original) const {
    if (writable_ && !query_.intact(original)) throw InputModified("left a pattern changed");
}

void GuardedRunner::check_text(std::size_t record, Bytes original) const {
    if (writable_ && as_chars(records_[record]) != as_chars(original)) {
        throw InputModified("left the text changed");
    }
}

std::vector<sandbox::Placement> placements_of(const Algorithm& algorithm, const Trial& trial) {
    using Edge = sandbox::Placement::Edge;
    if (algorithm.traits().hosted) return {{Edge::end}};
    if (trial.gap == 0) return {{Edge::end}, {Edge::start}};
    return {{Edge::end}, {Edge::start}, {Edge::start, trial.gap}};
}

double work_allowed(const Algorithm& algorithm, const Case& input) {
    const Sizes sizes = sizes_of(input.query(), input.text.size());
    // The bound of a search in an index is far above its work.
    const Formula bound = algorithm.indexes ? nullptr : algorithm.about.at_most;
    return algorithm.traits().slowness *
           std::max(algorithm.problem->oracle_work(sizes), bound != nullptr ? bound(sizes) : 0);
}

double seconds_allowed(const Algorithm& algorithm, const Case& input, double base) {
    constexpr double seconds_per_step = 1e-7;
    constexpr double seconds_per_symbol = 1e-5;
    constexpr double largest_factor = 10;
    constexpr double lowest_ceiling = 10;
    const double for_its_size = seconds_per_step * work_allowed(algorithm, input) +
                                seconds_per_symbol * static_cast<double>(input.text.size());
    return std::min(base + for_its_size, std::max(largest_factor * base, lowest_ceiling));
}

}  // namespace stringlab
