#include "harness/compare/times.hpp"

#include <fmt/core.h>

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
};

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
    return Test{place, phase, trimmed_mean(before),
                in_same_rounds(pairing) ? paired_difference(before, after)
                                        : unpaired_difference(before, after)};
}

/// Those that are significant among all these tests, and above the threshold.
std::vector<Test> changes_among(std::vector<Test> tests, const Criteria& criteria) {
    std::vector<double> p_values;
    p_values.reserve(tests.size());
    for (const Test& one : tests) p_values.push_back(one.difference.p);
    p_values = holm_adjusted(p_values);
    for (std::size_t i = 0; i < tests.size(); ++i) tests[i].difference.p = p_values[i];
    std::erase_if(tests, [&](const Test& one) {
        return one.difference.p > criteria.alpha ||
               std::abs(one.difference.estimate) <= std::log1p(criteria.threshold_percent / 100);
    });
    return tests;
}

/// For each change that `second` measures again, whether it shows there too.
std::map<std::pair<Place, Phase>, bool> confirm(const std::vector<Test>& changes,
                                                const Sides& second, const Criteria& criteria,
                                                Comparison& comparison) {
    std::map<std::pair<Place, Phase>, bool> slower;
    std::map<std::pair<Place, Phase>, bool> confirmed;
    std::vector<Test> repeats;
    for (const Test& change : changes) {
        const auto pairing = second.pairings().find(change.place);
        if (pairing == second.pairings().end()) continue;
        if (auto repeat = test(change.place, pairing->second, change.phase, criteria, comparison)) {
            slower[{change.place, change.phase}] = change.difference.estimate > 0;
            confirmed[{change.place, change.phase}] = false;
            repeats.push_back(*std::move(repeat));
        }
    }
    for (const Test& repeat : changes_among(std::move(repeats), criteria)) {
        const std::pair key(repeat.place, repeat.phase);
        confirmed[key] = slower[key] == (repeat.difference.estimate > 0);
    }
    return confirmed;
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
    const std::vector<Test> changes = changes_among(std::move(tests), criteria);
    std::map<std::pair<Place, Phase>, bool> confirmed;
    if (second != nullptr) confirmed = confirm(changes, *second, criteria, comparison);

    for (const Test& change : changes) {
        const bool slower = change.difference.estimate > 0;
        const auto again = confirmed.find({change.place, change.phase});
        const bool refuted = again != confirmed.end() && !again->second;
        if (second != nullptr && again == confirmed.end()) {
            comparison.note(
                "some changes of time are missing from the second measurement; they stand");
        }
        if (refuted && !slower) continue;
        comparison.findings.push_back(
            {.verdict = refuted  ? Verdict::unconfirmed
                        : slower ? Verdict::regression
                                 : Verdict::improvement,
             .place = change.place,
             .measure = "time",
             .phase = std::string(name_of(change.phase)),
             .before = std::exp(change.log_before),
             .after = std::exp(change.log_before + change.difference.estimate),
             .p = change.difference.p});
    }
}

}  // namespace stringlab
