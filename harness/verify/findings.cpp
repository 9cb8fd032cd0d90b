#include "harness/verify/findings.hpp"

#include <algorithm>
#include <tuple>

namespace stringlab::verify {
namespace {

/// A limit may be corrected this often. If it falls again, the fault strikes by chance.
constexpr std::size_t most_falls = 1;

std::vector<Corner> corners_of(const Finding& finding) {
    if (finding.unproven_limit) return {*finding.unproven_limit};
    return finding.needs;
}

/// A size limit or an alphabet claims that the fault does not occur within it. The same failure on
/// ordinary input refutes that claim.
bool is_boundary(const Corner& corner) {
    return corner.is_size_limit() || corner.kind == Corner::Kind::foreign_symbols;
}

/// Does a later finding show that an earlier one was only a part of it?
bool supersedes(const Finding& later, const Finding& earlier) {
    if (!later.outcome.is_like(earlier.outcome) || later.outcome.status == Status::unsupported)
        return false;
    if (corners_of(later).empty())
        return !later.outcome.source.empty() ||
               std::ranges::all_of(corners_of(earlier), is_boundary);
    // The fault occurs with other symbols than those that the earlier finding was said to need.
    if (corners_of(later)[0].kind == Corner::Kind::foreign_symbols && !earlier.needs.empty() &&
        earlier.needs[0].symbols().any()) {
        return true;
    }
    return std::ranges::equal(corners_of(later), corners_of(earlier),
                              [](const Corner& a, const Corner& b) { return a.is_like(b); });
}

bool is_same(const Finding& a, const Finding& b) {
    return a.outcome.status == b.outcome.status && a.trial.input == b.trial.input;
}

}  // namespace

bool needs_slack(const Finding& finding) {
    return !finding.needs.empty() && finding.needs[0].kind == Corner::Kind::slack;
}

bool Findings::note(Finding& finding) {
    ++times_noted_;
    if (needs_slack(finding) && any_needs_slack()) return false;
    std::size_t falls = 0;
    for (const Entry& earlier : entries_) {
        if (supersedes(finding, earlier.finding)) falls = std::max(falls, earlier.falls + 1);
    }
    std::erase_if(entries_,
                  [&](const Entry& earlier) { return supersedes(finding, earlier.finding); });
    const std::vector<Corner> corners = corners_of(finding);
    const bool keeps_falling = falls > most_falls && !corners.empty() && corners[0].is_size_limit();
    if (keeps_falling) {
        finding.needs.clear();
        if (corners[0].kind == Corner::Kind::above) finding.unproven_limit = corners[0];
    }
    const bool is_plain_failure = !finding.watched && is_failure(finding.outcome.status);
    entries_.push_back({finding, falls, !is_plain_failure});
    return keeps_falling;
}

void Findings::remove(const Finding& finding) {
    std::erase_if(entries_, [&](const Entry& entry) { return is_same(entry.finding, finding); });
}

void Findings::add_source(const Finding& finding, const Outcome& said) {
    for (Entry& entry : entries_) {
        if (!is_same(entry.finding, finding)) continue;
        Outcome& outcome = entry.finding.outcome;
        outcome.source = said.source;
        if (said.status == Status::undefined_behaviour) outcome.message += ": " + said.message;
    }
}

std::vector<Finding> Findings::take_untraced() {
    std::vector<Finding> untraced;
    for (Entry& entry : entries_) {
        if (!std::exchange(entry.traced, true)) untraced.push_back(entry.finding);
    }
    return untraced;
}

bool Findings::any_needs_slack() const {
    return std::ranges::any_of(entries_, needs_slack, &Entry::finding);
}

bool Findings::all_have_causes() const {
    return std::ranges::none_of(entries_,
                                [](const Entry& entry) { return entry.finding.needs.empty(); });
}

bool Findings::has_one_like(const Outcome& outcome) const {
    return std::ranges::any_of(
        entries_, [&](const Entry& entry) { return entry.finding.outcome.is_like(outcome); });
}

std::vector<Finding> Findings::most_ordinary_first(const Problem& problem) const {
    const auto oddness = [&](const Finding& finding) {
        const Trial& trial = finding.trial;
        return std::tuple(finding.outcome.status == Status::unsupported,
                          !has_ordinary_sizes(problem, trial.input),
                          (symbols_of(problem, trial) & ~letters()).any(),
                          !corners_of(finding).empty(), total_length(trial.input));
    };
    std::vector<Finding> findings;
    findings.reserve(entries_.size());
    for (const Entry& entry : entries_) findings.push_back(entry.finding);
    std::stable_sort(findings.begin(), findings.end(),
                     [&](const Finding& a, const Finding& b) { return oddness(a) < oddness(b); });
    return findings;
}

}  // namespace stringlab::verify
