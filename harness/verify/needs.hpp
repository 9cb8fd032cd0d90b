#pragma once

#include <optional>
#include <vector>

#include "harness/verify/finding.hpp"
#include "harness/verify/probe.hpp"

/// Works out what a finding needs in order to show. Each cause is tested both ways: cases with it
/// fail, and cases that lack only it do not.
namespace stringlab::verify {

struct Diagnosis {
    /// The causes that held. The first is the best one to rule out.
    std::vector<Corner> needs;
    /// The finding's case is long, but this limit did not hold as its cause.
    std::optional<Corner> unproven_limit;
    /// A more ordinary trial that fails in the same way, and that has refuted a cause.
    std::optional<Trial> refutation;
};

/// The finding is a shrunk one. It has no needs if it occurs on ordinary input.
Diagnosis diagnose(const Subject& subject, const Finding& finding);

/// The parts of `diagnose`. Each adds what it finds.
void diagnose_symbols(const Subject& subject, const Finding& finding, Diagnosis& diagnosis);
void diagnose_upper_limit(const Subject& subject, const Finding& finding, Diagnosis& diagnosis);
void diagnose_lower_limit(const Subject& subject, const Finding& finding, Diagnosis& diagnosis);
void diagnose_odd_sizes(const Subject& subject, const Finding& finding, Diagnosis& diagnosis);

/// Freshly drawn trials inside the range, with sizes like those of `model` or a little larger.
/// Every other one has the model's own symbols, as far as the range allows them.
TrialSeries trials_like(const Problem& problem, const Trial& model, Range range);

/// The least power of two of slack with which a trial no longer fails as it did.
std::optional<std::size_t> slack_for(Subject subject, const Trial& trial, const Outcome& failure);

}  // namespace stringlab::verify
