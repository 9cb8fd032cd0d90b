#include "harness/compare/times.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "harness/compare/exact.hpp"
#include "harness/compare/statistics.hpp"

namespace stringlab {
namespace {

struct Test {
    Place place;
    Phase phase = Phase::search;
    double log_before = 0;
    Difference difference;
    double least_rise = 0;  ///< in any round; without rounds, between any two repetitions
};

using TimeKey = std::pair<Place, Phase>;

/// Repetitions in one process share its luck, so with rounds a round gives one value: its fastest
/// repetition, since a disturbance only ever adds time. Empty if a round lacks the phase.
std::vector<double> log_times(const Series& series, Phase phase) {
    std::vector<double> logs;
    for (const Observation& one : series) {
        const auto times = one.row->time_ns.find(phase);
        if (times == one.row->time_ns.end()) return {};
        if (series.size() == 1) {
            logs = times->second;
        } else {
            logs.push_back(*std::min_element(times->second.begin(), times->second.end()));
        }
    }
    for (double& time : logs) time = std::log(time);
    return logs;
}

bool in_same_rounds(const Pairing& pairing) {
    return pairing.before.size() > 1 &&
           std::equal(pairing.before.begin(), pairing.before.end(), pairing.after.begin(),
                      pairing.after.end(),
                      [](const auto& a, const auto& b) { return a.round == b.round; });
}

/// A merged file keeps these facts for each of its machines.
std::string fact_of(const Observation& one, std::string_view key) {
    const auto machines = one.results->provenance.find("machines");
    const auto machine = machines ? machines->find(one.row->machine) : std::nullopt;
    const auto fact = machine ? machine->find(key) : std::nullopt;
    return fact ? fact->text() : one.results->recorded(key);
}

/// A row of a run that was resumed elsewhere has only its machine's id, which covers the CPU.
bool on_one_machine(const Observation& a, const Observation& b) {
    return a.results->machine_of(*a.row) == b.results->machine_of(*b.row) &&
           (!a.row->machine.empty() || !b.row->machine.empty() ||
            fact_of(a, "cpu") == fact_of(b, "cpu"));
}

std::string machine_of(const Observation& one) {
    const std::string id = one.results->machine_of(*one.row);
    const std::string cpu = id == one.results->recorded("machine") ? fact_of(one, "cpu") : "";
    return id.empty() ? cpu : cpu.empty() ? id : id + ", " + cpu;
}

/// Notes what sets the sides apart beside their code. False if their times are not to be judged.
bool check_conditions(const Pairing& pairing, const Criteria& criteria, Comparison& comparison) {
    const Observation& before = pairing.before.front();
    const Observation& after = pairing.after.front();
    if (!on_one_machine(before, after)) {
        comparison.note(fmt::format(
            "times come from different machines ({}; {}){}", machine_of(before), machine_of(after),
            criteria.across_machines ? "" : " and are not judged; --across-machines judges them"));
        if (!criteria.across_machines) return false;
    }
    for (const char* key : {"compiler", "flags", "vector_target"}) {
        if (fact_of(before, key) == fact_of(after, key)) continue;
        comparison.note(fmt::format("the sides differ in {} ({}; {})", key, fact_of(before, key),
                                    fact_of(after, key)));
    }
    return true;
}

std::optional<Test> test(const Place& place, const Pairing& pairing, Phase phase,
                         const Criteria& criteria, Comparison& comparison) {
    if (!comparable(pairing)) return std::nullopt;
    const std::vector<double> before = log_times(pairing.before, phase);
    const std::vector<double> after = log_times(pairing.after, phase);
    if (before.empty() != after.empty()) comparison.note("times on one side only are not judged");
    if (before.empty() || after.empty() || !check_conditions(pairing, criteria, comparison)) {
        return std::nullopt;
    }
    if (std::min(before.size(), after.size()) < fewest_samples) {
        comparison.note(fmt::format("times with fewer than {} repetitions or rounds are not judged",
                                    fewest_samples));
        return std::nullopt;
    }
    if (pairing.before.size() == 1 || pairing.after.size() == 1) {
        comparison.note(
            "times of single runs also differ by the machine's drift; `make regress BASE=REF` "
            "times in interleaved rounds");
    }
    if (!in_same_rounds(pairing)) {
        return Test{place, phase, trimmed_mean(before), unpaired_difference(before, after),
                    *std::min_element(after.begin(), after.end()) -
                        *std::max_element(before.begin(), before.end())};
    }
    double least_rise = after[0] - before[0];
    for (std::size_t i = 1; i < before.size(); ++i) {
        least_rise = std::min(least_rise, after[i] - before[i]);
    }
    return Test{place, phase, trimmed_mean(before), paired_difference(before, after), least_rise};
}

void correct_for_their_number(std::vector<Test>& tests) {
    std::vector<double> p_values;
    p_values.reserve(tests.size());
    for (const Test& one : tests) p_values.push_back(one.difference.p);
    p_values = holm_adjusted(p_values);
    for (std::size_t i = 0; i < tests.size(); ++i) tests[i].difference.p = p_values[i];
}

/// What one measurement says of one time.
struct Reading {
    bool slower = false;  ///< by more than the threshold, as is `faster`
    bool faster = false;
    bool significant = false;
    /// A few noisy rounds leave the test without power, however large the slowdown.
    bool always_doubled = false;

    Reading(const Test& one, const Criteria& criteria)
        : slower(one.difference.estimate > std::log1p(criteria.threshold_percent / 100)),
          faster(-one.difference.estimate > std::log1p(criteria.threshold_percent / 100)),
          significant(one.difference.p <= criteria.alpha),
          always_doubled(one.least_rise > std::log(2.0)) {}

    bool shows_slowdown() const { return slower && (significant || always_doubled); }
    bool shows_gain() const { return faster && significant; }
};

/// The second measurement of the times that seem to have changed. Only those that the first has
/// shown to change can still be found, so the others do not raise their p-values.
std::map<TimeKey, Reading> read_again(const std::vector<Test>& tests, const Sides& second,
                                      const Criteria& criteria, Comparison& comparison) {
    std::map<bool, std::vector<Test>> repeats;
    for (const Test& one : tests) {
        const Reading first(one, criteria);
        const auto pairing = second.pairings().find(one.place);
        if (!(first.slower || first.shows_gain()) || pairing == second.pairings().end()) continue;
        if (auto repeat = test(one.place, pairing->second, one.phase, criteria, comparison)) {
            repeats[first.shows_slowdown() || first.shows_gain()].push_back(*std::move(repeat));
        }
    }
    std::map<TimeKey, Reading> readings;
    for (auto& [shown, family] : repeats) {
        correct_for_their_number(family);
        for (const Test& one : family) {
            readings.emplace(TimeKey(one.place, one.phase), Reading(one, criteria));
        }
    }
    return readings;
}

std::optional<Verdict> verdict_on_time(const Reading& first, const Reading* again) {
    if (first.shows_gain() && (again == nullptr || again->shows_gain()))
        return Verdict::improvement;
    if (!first.slower) return std::nullopt;
    if (again == nullptr) return first.significant ? Verdict::regression : Verdict::undecided;
    if (first.shows_slowdown() && again->shows_slowdown()) return Verdict::regression;
    if (again->slower) return Verdict::undecided;
    if (first.shows_slowdown()) return Verdict::unconfirmed;
    return std::nullopt;
}

}  // namespace

void judge_times(const Sides& first, const Sides* second, const Criteria& criteria,
                 Comparison& comparison) {
    std::vector<Test> tests;
    for (const auto& [place, pairing] : first.pairings()) {
        for (const Phase phase : all_phases) {
            if (auto one = test(place, pairing, phase, criteria, comparison)) {
                tests.push_back(*std::move(one));
            }
        }
    }
    comparison.times = tests.size();
    correct_for_their_number(tests);
    std::map<TimeKey, Reading> repeats;
    if (second != nullptr) repeats = read_again(tests, *second, criteria, comparison);

    for (const Test& one : tests) {
        const auto repeat = repeats.find({one.place, one.phase});
        const Reading* again = repeat == repeats.end() ? nullptr : &repeat->second;
        const std::optional<Verdict> verdict = verdict_on_time(Reading(one, criteria), again);
        if (!verdict) continue;
        if (second != nullptr && again == nullptr) {
            comparison.note(
                "some changes of time are missing from the second measurement; they stand");
        }
        comparison.findings.push_back({.verdict = *verdict,
                                       .place = one.place,
                                       .measure = "time",
                                       .phase = std::string(name_of(one.phase)),
                                       .before = std::exp(one.log_before),
                                       .after = std::exp(one.log_before + one.difference.estimate),
                                       .p = one.difference.p});
    }
}

}  // namespace stringlab
