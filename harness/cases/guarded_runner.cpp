#include "harness/cases/guarded_runner.hpp"

#include <algorithm>

#include "harness/plugin/traits.hpp"

namespace stringlab {

GuardedRunner::GuardedRunner(std::size_t slack)
    : writable_(slack > 0),
      query_({.slack = slack, .reloaded_often = true}),
      text_({.slack = slack, .reloaded_often = true}) {}

void GuardedRunner::run(const Algorithm& algorithm, const Trial& trial,
                        sandbox::Placement placement, Answer& answer, Observers* observers) {
    const auto observer = [&](Phase phase) {
        return observers != nullptr && algorithm.counted ? &(*observers)[phase] : nullptr;
    };
    const Query original = trial.input.query();
    const auto searcher =
        algorithm.engine->prepare(query_.load(original, placement), observer(Phase::prepare));
    const auto search = [&](const std::string& content, Observer* indexing, Observer* searching) {
        const Bytes text = text_.load(as_bytes(content), placement);
        answer.clear();
        searcher->search(text, algorithm.engine->index(text, indexing).get(), searching, answer);
        if (writable_ && !text_.intact(as_bytes(content))) {
            throw InputModified("left the text changed");
        }
    };
    // A plug-in's counting build is another library, and must make all that it is handed.
    Observer unheeded;
    Observer* const earlier = observer(Phase::search) != nullptr ? &unheeded : nullptr;
    for (const std::string& text : trial.earlier) search(text, earlier, earlier);
    search(trial.input.text, observer(Phase::index), observer(Phase::search));
    if (writable_ && !query_.intact(original)) throw InputModified("left a pattern changed");
    normalise(*algorithm.problem, answer);
}

std::vector<sandbox::Placement> placements_of(const Algorithm& algorithm, const Trial& trial) {
    using Edge = sandbox::Placement::Edge;
    if (plugin::traits_of(algorithm).hosted) return {{Edge::end}};
    if (trial.gap == 0) return {{Edge::end}, {Edge::start}};
    return {{Edge::end}, {Edge::start}, {Edge::start, trial.gap}};
}

double work_allowed(const Algorithm& algorithm, const Case& input) {
    const Sizes sizes = sizes_of(input.query(), input.text.size());
    // The bound of a search in an index is far above its work.
    const Formula bound = algorithm.indexes ? nullptr : algorithm.about.at_most;
    return plugin::traits_of(algorithm).slowness *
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
