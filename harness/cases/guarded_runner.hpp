#pragma once

#include <memory>
#include <span>
#include <stdexcept>
#include <vector>

#include "algorithms/core/algorithm.hpp"
#include "harness/cases/trial.hpp"
#include "harness/sandbox/guarded_input.hpp"

namespace stringlab {

/// With slack the input is writable, so a change shows only afterwards, as this exception.
struct InputModified : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Runs algorithms on guarded copies of their input. Make it inside a child process.
class GuardedRunner {
public:
    /// Many texts are loaded without system calls. Few may be large, and are mapped only once.
    enum class Texts { many, few };

    explicit GuardedRunner(std::size_t slack, Texts texts = Texts::many);

    /// All phases; leaves the normalised answer. May throw Unsupported, InputModified and, for a
    /// plug-in, Fault and Uncounted.
    void run(const Algorithm& algorithm, const Trial& trial, sandbox::Placement placement,
             Answer& answer, Observers* observers = nullptr);

    // The steps of `run`, for a caller that orders or measures them itself.

    /// These invalidate what was prepared or indexed from the previous copy.
    void load_query(const Query& query, sandbox::Placement placement = {});
    void load_text(std::span<const Bytes> records, sandbox::Placement placement = {});

    /// These allocate nothing beyond what the algorithm does.
    std::unique_ptr<Searcher> prepare(const Engine& engine, Observer* observer) const;
    std::unique_ptr<Index> index(const Engine& engine, std::size_t record,
                                 Observer* observer) const;
    void search(const Searcher& searcher, std::size_t record, const Index* index,
                Observer* observer, Answer& answer) const;

    /// These throw InputModified if the copy differs from its original.
    void check_query(const Query& original) const;
    void check_text(std::size_t record, Bytes original) const;

private:
    bool writable_;  ///< with slack, a write to the input does not fault
    sandbox::GuardedQuery query_;
    sandbox::GuardedStrings text_;
    std::vector<Bytes> records_;  ///< in `text_`
};

/// Against the guard after the strings, against the one before them, and at the trial's gap.
/// One will do for an algorithm in another process.
std::vector<sandbox::Placement> placements_of(const Algorithm& algorithm, const Trial& trial);

/// The steps that a right algorithm may need: the oracle's, or more if its own bound says so.
/// A step of a slow language counts as many.
double work_allowed(const Algorithm& algorithm, const Case& input);

/// `base` seconds, and more for an input that is large, so that slow is not taken for hung. The
/// ceiling is ten times `base`, or 10 s if that is more.
double seconds_allowed(const Algorithm& algorithm, const Case& input, double base);

}  // namespace stringlab
