#pragma once

#include <vector>

#include "harness/verify/finding.hpp"

namespace stringlab::verify {

bool needs_slack(const Finding& finding);

/// The findings on one algorithm. Of those that turn out to be one fault, it keeps the latest.
class Findings {
public:
    /// Returns true if the finding has moved the same limit once too often. The limit is then taken
    /// from its causes, and counts as unproven.
    bool note(Finding& finding);
    void remove(const Finding& finding);
    /// Adds the line, and any explanation, that the sanitizers gave for a finding.
    void add_source(const Finding& finding, const Outcome& said);
    /// The findings of the plain build that were noted since the last call.
    std::vector<Finding> take_untraced();

    bool empty() const { return entries_.empty(); }
    std::size_t times_noted() const { return times_noted_; }
    bool any_needs_slack() const;
    bool all_have_causes() const;
    bool has_one_like(const Outcome& outcome) const;

    /// Faults come before declines, and then 1 ≤ m ≤ n, letters only, no needs and shortness
    /// decide.
    std::vector<Finding> most_ordinary_first(const Problem& problem) const;

private:
    struct Entry {
        Finding finding;
        std::size_t falls = 0;  ///< how many earlier findings it has replaced, one after the other
        bool traced = false;
    };

    std::vector<Entry> entries_;
    std::size_t times_noted_ = 0;
};

}  // namespace stringlab::verify
