#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "algorithms/core/algorithm.hpp"
#include "harness/timing/timed_input.hpp"

namespace stringlab {

/// An algorithm with its input, ready to run each phase on its own, any number of times. The first
/// run of a phase keeps what the later phases need, so the first runs must come in the phases'
/// order.
class TimedAlgorithm {
public:
    /// `affordable` is the longest preparation, in nanoseconds per trial, that it repeats in each
    /// pass. The default is 20 µs plus about the time that it takes to move the text.
    TimedAlgorithm(const Algorithm& algorithm, TimedInput& input,
                   std::optional<double> affordable = {});

    /// One pass over all texts or trials. Search i leaves its answer in `answers[i]`.
    void run(Phase phase, std::vector<Answer>& answers);
    /// A part of the search phase. The first pass must take the batches in order.
    void search(TimedInput::Batch batch, std::vector<Answer>& answers);

private:
    struct Call {
        const Searcher* searcher = nullptr;
        Bytes text;
        const Index* index = nullptr;
    };

    void index();
    void prepare();
    void set_up(TimedInput::Batch batch);
    void warm_up(TimedInput::Batch batch) const;

    const Algorithm* algorithm_;
    TimedInput* input_;
    double affordable_;
    std::vector<std::vector<std::unique_ptr<Index>>> indexes_;  ///< for each text and record
    std::vector<std::unique_ptr<Searcher>> searchers_;          ///< for each trial
    std::vector<Call> calls_;                                   ///< for each search

    /// Whether each batch gets new searchers. Those of thousands of trials would not fit in a
    /// cache, and the time of a search would then depend on the number of trials.
    bool prepares_again_ = false;
    std::vector<std::size_t> prepared_;  ///< the trials that have a searcher, if it prepares again
    /// Whether a searcher that is too expensive to prepare again first searches another short text,
    /// which brings its tables into the cache.
    bool warms_up_ = false;
};

/// The indices of the algorithms, those that are likely to be fastest first: the tuned ones, the
/// peers, the textbook ones from the catalog's last to its first, and the plug-ins.
std::vector<std::size_t> likely_fastest_first(const std::vector<const Algorithm*>& algorithms);

}  // namespace stringlab
