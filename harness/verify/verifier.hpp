#pragma once

#include <bitset>
#include <optional>
#include <string>
#include <vector>

#include "harness/verify/declines.hpp"
#include "harness/verify/finding.hpp"

namespace stringlab::verify {

struct Options {
    std::uint64_t seed = 1;
    /// For each algorithm and vector target. Without it each stage has a budget of work.
    std::optional<std::size_t> cases;
    /// Beside that budget, for algorithms that are slow to prepare. 0: no clock cuts anything
    /// short.
    double seconds = 0;
    Range assumed;
    std::vector<std::string> stages;  ///< only these, if there are any
    bool first_only = false;          ///< stops at the first finding
    bool strict = false;              ///< a declined case is a finding
    std::size_t slack = 0;
    double timeout_seconds = 0;
    std::size_t memory_bytes = 0;
    std::size_t jobs = 1;
    std::vector<std::string> targets;  ///< a tuned algorithm is verified on each
};

struct Tally {
    std::string_view stage;
    std::size_t cases = 0;  ///< that ran, the unsupported ones too
    std::size_t unsupported = 0;
    bool out_of_time = false;
    Largest passed;  ///< of the cases that were answered rightly
    /// The `Declines::corners` in which a case was answered after all.
    std::bitset<32> answered_in;

    void add(const Tally& other);
};

Tally sum_of(const std::vector<Tally>& tallies);

struct Verdict {
    const Algorithm* algorithm = nullptr;
    Status status = Status::ok;  ///< `unsupported` if every case was
    bool all_assumed_away = false;
    std::vector<Tally> stages;  ///< those that were begun
    std::vector<std::string> targets;
    std::vector<Finding> findings;  ///< the one on the most ordinary input first

    Declines declines;

    /// Where nothing was found, given `slack`. After a finding it has survived a pass of fresh
    /// cases. There is none if a finding has no proven cause.
    std::optional<Range> sound;
    Largest tried;  ///< of the cases that passed, within `sound` if there is one
    std::size_t slack = 0;

    std::optional<std::size_t> watched_cases;
    std::optional<std::vector<std::size_t>> unreached;  ///< lines that no watched case reached
    std::string why_no_lines;

    Tally total() const { return sum_of(stages); }
};

Verdict verify(const Algorithm& algorithm, const Catalog& catalog, const Options& options);

}  // namespace stringlab::verify
