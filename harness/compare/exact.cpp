#include "harness/compare/exact.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <set>

#include "algorithms/catalog.hpp"
#include "harness/compare/plugin_builds.hpp"

namespace stringlab {
namespace {

using Values = std::vector<std::uint64_t>;

const std::string absent = "absent";

/// The round that speaks for a series: one that failed, if any did.
const Row& worst_of(const Series& series) {
    const auto badness = [](const Observation& one) {
        return is_failure(one.row->status) ? 2 : one.row->status != Status::ok ? 1 : 0;
    };
    return *std::max_element(series.begin(), series.end(), [&](const auto& a, const auto& b) {
                return badness(a) < badness(b);
            })->row;
}

std::size_t trials_of(const Row& row) {
    return row.counts.empty() ? 0 : row.counts.begin()->second.begin()->second.size();
}

/// The two inputs, if any round of either side was given another than the rest.
std::optional<std::pair<std::string, std::string>> differing_inputs(const Pairing& pairing) {
    std::string digest;
    std::size_t trials = 0;
    for (const Series* series : {&pairing.before, &pairing.after}) {
        for (const Observation& one : *series) {
            const std::string& own = one.row->input.digest;
            const std::size_t own_trials = trials_of(*one.row);
            if (digest.empty()) digest = own;
            if (trials == 0) trials = own_trials;
            if (!own.empty() && own != digest) return {{digest, own}};
            if (own_trials != 0 && own_trials != trials) {
                return {{fmt::format("{} trials", trials), fmt::format("{} trials", own_trials)}};
            }
        }
    }
    return std::nullopt;
}

/// A counted row may leave out a count that is 0 in every trial, as the baseline's rows do.
double count_of(const Row& row, Phase phase, Count count, std::size_t trial) {
    const auto counts = row.counts.find(phase);
    if (counts == row.counts.end() || !counts->second.contains(count)) return 0;
    const Values& values = counts->second.at(count);
    return trial < values.size() ? static_cast<double>(values[trial]) : 0;
}

/// Whether any part of the run's experiment measures counts. No, if the file has only its name.
bool asks_for_counts(const Results& results) {
    const Node& whole = results.experiment;
    const std::optional<Node> parts = whole.find("parts");
    if (!parts && !whole.find("problem")) return false;
    const bool full = results.recorded("profile") == "full";
    const auto measure_in = [full](const Node& object) {
        const std::optional<Node> overrides = full ? object.find("full") : std::nullopt;
        return (overrides && overrides->find("measure") ? *overrides : object).find("measure");
    };
    for (const Node& part : parts ? parts->one_or_more() : std::vector{whole}) {
        const std::optional<Node> measure = measure_in(measure_in(part) ? part : whole);
        if (!measure) return true;
        for (const Node& word : measure->one_or_more()) {
            if (word.text() == "counts") return true;
        }
    }
    return false;
}

/// The digest of what all right answers have in common, as far as the row tells.
const std::string& common_digest(const Row& row) {
    return row.determined_digest.empty() ? row.answer_digest : row.determined_digest;
}

bool have_equivalent_answers(const Row& a, const Row& b) {
    return a.answer_digest.empty() || b.answer_digest.empty() ||
           a.answer_digest == b.answer_digest || common_digest(a) == common_digest(b);
}

/// An older release kept only the digest of whole answers. That still holds the catalog's
/// algorithms, which always break a tie alike, but says nothing against a plug-in.
bool may_differ_only_in_ties(const Observation& one) {
    if (!one.row->determined_digest.empty() || !is_plugin(one)) return false;
    return std::ranges::any_of(Catalog::built_in().problems(), [&](const Problem* problem) {
        return one.row->algorithm.starts_with(std::string(problem->name) + "/") &&
               !problem->answer.is_determined();
    });
}

/// Why two rows' counts say nothing about a change of their algorithm, or an empty string.
std::string why_counts_may_differ(const Observation& before, const Observation& after) {
    if (const auto compilers = changed_compiler(before, after)) {
        // One compiler loads once what the source names twice, and another does not.
        return fmt::format(
            "the plug-ins' compiler has changed ({}; {}), so their counts are not compared",
            compilers->first, compilers->second);
    }
    const Row& a = *before.row;
    const Row& b = *after.row;
    const bool counts_differ = !a.counts.empty() && !b.counts.empty() && a.counts != b.counts;
    if (counts_differ && a.answer_digest != b.answer_digest && is_unchanged_plugin(before, after)) {
        return a.algorithm +
               " is unchanged and breaks ties at random, so its counts are not compared";
    }
    return {};
}

class Judge {
public:
    Judge(const Sides& sides, Comparison& comparison) : comparison_(comparison) {
        std::set<const Results*> files;
        for (const auto& [place, pairing] : sides.pairings()) {
            for (const Observation& one : pairing.after) {
                if (!one.row->counts.empty() || !one.row->uncounted.empty() ||
                    (files.insert(one.results).second && asks_for_counts(*one.results))) {
                    counted_.insert(place.experiment);
                }
                if (!one.row->memory_bytes.empty()) metered_.insert(place.experiment);
            }
        }
    }

    void judge(const Place& place, const Pairing& pairing) {
        place_ = place;
        if (pairing.before.empty() || pairing.after.empty()) return judge_presence(pairing);
        if (const auto inputs = differing_inputs(pairing)) {
            return find(Verdict::refused, "input", "", inputs->first, inputs->second);
        }
        ++comparison_.rows;
        const Row& before = worst_of(pairing.before);
        const Row& after = worst_of(pairing.after);
        if (!comparable(pairing)) return judge_status(before.status, after.status);
        judge_answer(pairing.before[0], pairing.after);
        if (const std::string reason = why_counts_may_differ(pairing.before[0], pairing.after[0]);
            reason.empty()) {
            judge_counts(before, after);
        } else {
            comparison_.note(reason);
        }
        judge_memory(before, after);
    }

private:
    void find(Verdict verdict, std::string_view measure, std::string_view phase, ParamValue before,
              ParamValue after, std::optional<std::size_t> trial = {}) {
        comparison_.findings.push_back({verdict, place_, std::string(measure), std::string(phase),
                                        std::move(before), std::move(after), trial});
    }

    static std::string text(Status status) { return std::string(name_of(status)); }

    void judge_presence(const Pairing& pairing) {
        if (pairing.after.empty()) {
            const Status before = worst_of(pairing.before).status;
            return find(Verdict::regression, "status", "", text(before), absent);
        }
        const Status after = worst_of(pairing.after).status;
        find(is_failure(after) ? Verdict::regression : Verdict::added, "status", "", absent,
             text(after));
    }

    void judge_status(Status before, Status after) {
        if (before == after) {
            if (is_failure(after)) comparison_.note("some rows fail on both sides");
        } else if (before == Status::ok || is_failure(after)) {
            find(Verdict::regression, "status", "", text(before), text(after));
        } else if (after == Status::ok || is_failure(before)) {
            find(Verdict::improvement, "status", "", text(before), text(after));
        }
    }

    void judge_answer(const Observation& before, const Series& after) {
        for (const Observation& one : after) {
            if (have_equivalent_answers(*before.row, *one.row)) continue;
            if (may_differ_only_in_ties(before) || may_differ_only_in_ties(one)) {
                return comparison_.note(fmt::format(
                    "{} gave other answers, all checked; an older result cannot tell more",
                    place_.algorithm));
            }
            return find(Verdict::regression, "answer", "", before.row->answer_digest,
                        one.row->answer_digest);
        }
    }

    void judge_counts(const Row& before, const Row& after) {
        if (before.counts.empty()) {
            if (!after.counts.empty()) find(Verdict::added, "counts", "", absent, "counted");
        } else if (!counted_.contains(place_.experiment)) {
            comparison_.note("counts are not compared: the new run has none");
        } else if (after.counts.empty()) {
            find(Verdict::regression, "counts", "", "counted", absent);
            if (!after.uncounted.empty()) {
                comparison_.note(
                    fmt::format("{} has no counts: {}", after.algorithm, after.uncounted));
            }
        } else {
            for (const Phase phase : all_phases) {
                for (const Count count : all_counts) judge_count(before, after, phase, count);
            }
        }
    }

    /// Trial by trial, so that a fall in one does not hide a rise in another.
    void judge_count(const Row& before, const Row& after, Phase phase, Count count) {
        const std::size_t trials = trials_of(before);
        std::vector<double> changes(trials);
        for (std::size_t i = 0; i < trials; ++i) {
            changes[i] = count_of(after, phase, count, i) - count_of(before, phase, count, i);
        }
        const auto [fall, rise] = std::minmax_element(changes.begin(), changes.end());
        if (*fall == 0 && *rise == 0) return;
        const std::size_t trial = (*rise > 0 ? rise : fall) - changes.begin();
        find(*rise > 0 ? Verdict::regression : Verdict::improvement, name_of(count), name_of(phase),
             count_of(before, phase, count, trial), count_of(after, phase, count, trial),
             trials > 1 ? std::optional(trial + 1) : std::nullopt);
    }

    void judge_memory(const Row& before, const Row& after) {
        const auto old_peak = before.memory_bytes.find("peak");
        const auto new_peak = after.memory_bytes.find("peak");
        if (old_peak == before.memory_bytes.end()) return;
        const auto old_bytes = static_cast<double>(old_peak->second);
        if (!metered_.contains(place_.experiment)) {
            return comparison_.note("memory is not compared: the new run did not meter it");
        }
        if (new_peak == after.memory_bytes.end()) {
            return find(Verdict::regression, "memory", "peak", old_bytes, absent);
        }
        const auto new_bytes = static_cast<double>(new_peak->second);
        if (new_bytes != old_bytes &&
            100 * std::abs(new_bytes - old_bytes) >= memory_percent * old_bytes) {
            find(new_bytes > old_bytes ? Verdict::regression : Verdict::improvement, "memory",
                 "peak", old_bytes, new_bytes);
        }
    }

    Comparison& comparison_;
    std::set<std::string> counted_;  ///< the experiments whose new run has or asked for counts
    std::set<std::string> metered_;
    Place place_;
};

}  // namespace

bool comparable(const Pairing& pairing) {
    return !pairing.before.empty() && !pairing.after.empty() &&
           worst_of(pairing.before).status == Status::ok &&
           worst_of(pairing.after).status == Status::ok && !differing_inputs(pairing);
}

void judge_exactly(const Sides& sides, Comparison& comparison) {
    Judge judge(sides, comparison);
    for (const auto& [place, pairing] : sides.pairings()) judge.judge(place, pairing);
}

}  // namespace stringlab
