#pragma once

#include <optional>

#include "harness/analyze/distribution.hpp"
#include "harness/analyze/extreme.hpp"
#include "harness/analyze/moments.hpp"
#include "harness/analyze/pattern_sets.hpp"
#include "harness/analyze/replay.hpp"

namespace stringlab::analysis {

struct Request {
    std::uint64_t n = 0;
    Count count = Count::comparisons;
    Parameters parameters;

    bool moments = true;
    bool extremes = true;
    bool absent = false;  ///< the worst case is over texts without a match
    bool distribution = false;
    bool floor = false;
    /// Take only as many patterns of a sample as a few seconds allow, but at least ten.
    bool hurried = false;
};

/// The search phase over a set of patterns. The extremes are over all texts of the model's symbols.
struct Analysis {
    PatternSet::Kind patterns = PatternSet::Kind::given;
    bool up_to_renaming = false;
    std::size_t analysed = 0;
    std::size_t states = 0;  ///< of the largest automaton

    Moments moments;
    std::optional<Ball> standard_error;  ///< of the mean, where the patterns are a sample
    std::uint64_t min = 0;
    std::uint64_t max = 0;
    Fraction max_rate;
    /// A case that costs `max`. If n is over `longest_case`, it is the worst of a shorter length.
    Case worst;
    std::map<std::uint64_t, Ball> distribution;  ///< the probability of each cost
    std::optional<Ball> floor;
};

/// Throws Unsupported past a limit, Mismatch if an automaton fails its replays, and
/// std::invalid_argument for a bad request.
Analysis analyze(const Algorithm& algorithm, const PatternSet& set,
                 const generators::TextModel& model, const Request& request);

}  // namespace stringlab::analysis
