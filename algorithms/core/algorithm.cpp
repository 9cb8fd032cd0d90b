#include "algorithms/core/algorithm.hpp"

#include "algorithms/core/problem.hpp"

namespace stringlab {

std::string Algorithm::name() const { return std::string(problem->name) + "/" + about.name; }

bool Algorithm::gives(Count count) const {
    return counted && (!traits().counted_from_outside || count == Count::reads);
}

Algorithm Algorithm::watched(const Watch& watch) const {
    Algorithm variant = *this;
    variant.engine = traits().watched(watch);
    variant.counted = false;
    return variant;
}

Answer solve(const Algorithm& algorithm, const Query& query, Bytes text, Observers* observers) {
    const auto observer = [&](Phase phase) {
        return observers != nullptr && algorithm.counted ? &(*observers)[phase] : nullptr;
    };
    // Preparing first lets an algorithm refuse a query before it has built an index.
    const auto searcher = algorithm.engine->prepare(query, observer(Phase::prepare));
    const auto index = algorithm.engine->index(text, observer(Phase::index));
    Answer answer;
    searcher->search(text, index.get(), observer(Phase::search), answer);
    normalise(*algorithm.problem, answer);
    return answer;
}

Answer solve(const Algorithm& algorithm, const Case& input, Observers* observers) {
    return solve(algorithm, input.query(), as_bytes(input.text), observers);
}

}  // namespace stringlab
