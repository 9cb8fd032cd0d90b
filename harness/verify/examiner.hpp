#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "algorithms/catalog.hpp"
#include "harness/cases/guarded_runner.hpp"
#include "harness/sandbox/child.hpp"
#include "harness/verify/range.hpp"
#include "harness/verify/stage.hpp"

namespace stringlab::verify {

struct Outcome {
    Status status = Status::ok;
    std::string message;
    std::string source;  ///< as in "mine.c:12"; empty if unknown

    /// As far as one can tell, the two have one cause.
    bool is_like(const Outcome& other) const {
        return status == other.status && source == other.source;
    }

    /// A failure after which the process, or the algorithm's state in it, cannot be trusted.
    bool is_fatal() const {
        return is_failure(status) && status != Status::wrong_answer && status != Status::error;
    }

    auto fields() { return std::tie(status, message, source); }
};

/// One algorithm, and the conditions that it is tested under.
struct Subject {
    const Algorithm* algorithm = nullptr;
    const Catalog* catalog = nullptr;
    std::string target;  ///< the vector target to force, if any
    std::size_t slack = 0;
    double timeout_seconds = 0;
    std::size_t memory_bytes = 0;
    Range range;                    ///< tests outside it are skipped
    std::filesystem::path records;  ///< if set, the algorithm runs watched (see Watch)
    double seconds = 0;  ///< `Options::seconds`, of which shrinking and probing take a part
};

sandbox::Limits limits_of(const Subject& subject);

/// Judges one test after another. Make it inside a child process: a stray access, a crash or a
/// hang ends the child.
class Examiner {
public:
    explicit Examiner(const Subject& subject);

    /// `skipped` if the test is outside the range, would take a right algorithm too long, or
    /// nothing can check it.
    Outcome examine(const Test& test);

    /// As it is run.
    const Algorithm& algorithm() const { return algorithm_; }

    /// Of the last test that got so far.
    const Answer& actual() const { return actual_; }

    /// The oracle's answer, or a stand-in's where the oracle is slow.
    std::optional<Answer> right_answer(const Case& input) const;

private:
    Outcome against_the_oracle(const Trial& trial);
    Outcome against_its_relative(const Trial& trial, const Relative& relative);

    const Subject& subject_;
    Algorithm algorithm_;
    GuardedRunner runner_;
    Answer actual_;
};

}  // namespace stringlab::verify
