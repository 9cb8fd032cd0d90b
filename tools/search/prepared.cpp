#include "tools/search/prepared.hpp"

namespace stringlab::tools {

/// `step` takes an observer, which is null for the run whose result is returned.
auto Prepared::run(const Algorithm& algorithm, Phase phase, auto&& step) const {
    if (statistics_ == nullptr || !algorithm.has(phase)) return step(nullptr);
    const Clock::time_point start = Clock::now();
    auto result = step(nullptr);
    const Clock::duration time = Clock::now() - start;
    Statistics::Work& work = statistics_->algorithms[algorithm.name()][phase];
    work.time += time;
    if (algorithm.counted) {
        Observer observer{.counts = work.counts.value_or(Counts{})};
        step(&observer);
        work.counts = observer.counts;
    }
    return result;
}

Prepared::Prepared(const Workshop& workshop, std::string_view problem,
                   std::vector<std::string> patterns, const Parameters& parameters)
    : patterns_(std::move(patterns)),
      query_(query_of(patterns_, parameters)),
      statistics_(workshop.statistics) {
    searcher_ = workshop.choice->with_fastest(problem, [&](const Algorithm& algorithm) {
        validate(*algorithm.problem, query_, 1);
        algorithm_ = &algorithm;
        return run(algorithm, Phase::prepare,
                   [&](Observer* observer) { return algorithm.engine->prepare(query_, observer); });
    });
}

std::vector<std::uint64_t> Prepared::search(Bytes text) const {
    Answer answer;
    try {
        const auto index = run(*algorithm_, Phase::index, [&](Observer* observer) {
            return algorithm_->engine->index(text, observer);
        });
        answer = run(*algorithm_, Phase::search, [&](Observer* observer) {
            Answer found;
            searcher_->search(text, index.get(), observer, found);
            return found;
        });
        if (answer.count) throw Unsupported("counts its matches and does not place them");
    } catch (const Unsupported& reason) {
        throw std::invalid_argument(algorithm_->name() + ": " + reason.what() +
                                    "; choose another with --algorithm");
    }
    if (algorithm_->problem->form != Form::many_patterns) normalise(*algorithm_->problem, answer);
    return std::move(answer.numbers);
}

}  // namespace stringlab::tools
