#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "harness/verify/finding.hpp"

namespace stringlab::verify {

struct Options {
    std::uint64_t seed = 1;
    /// For each algorithm and vector target. Without it each stage has a budget of work, and of
    /// time for algorithms that are slow to prepare.
    std::optional<std::size_t> cases;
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
};

struct Verdict {
    const Algorithm* algorithm = nullptr;
    Status status = Status::ok;  ///< `unsupported` if every case was
    std::vector<Tally> stages;   ///< up to the one with the finding
    std::vector<std::string> targets;
    std::optional<Finding> finding;
    std::string replay;  ///< a command; left to the caller

    Tally total() const;
};

/// Calls `done` for each algorithm, in order.
void verify(const std::vector<const Algorithm*>& algorithms, const Catalog& catalog,
            const Options& options, const std::function<void(Verdict)>& done);

}  // namespace stringlab::verify
