#include "harness/experiment/measure_spec.hpp"

#include <algorithm>

namespace stringlab {
namespace {

/// How long a profile times each algorithm, unless the experiment says otherwise.
struct TimingDefaults {
    std::uint64_t repetitions;
    std::uint64_t repetition_ms;
};

constexpr TimingDefaults quick_timing{.repetitions = 5, .repetition_ms = 2};
constexpr TimingDefaults full_timing{.repetitions = 15, .repetition_ms = 50};
constexpr std::uint64_t default_rounds = 5;
constexpr std::uint64_t most_repetitions = 1000;
constexpr std::uint64_t longest_repetition_ms = 10'000;

void read_kinds(const Node& list, Measures& measure) {
    std::vector<std::string> names;
    for (const MeasureKind& kind : measure_kinds) {
        names.emplace_back(kind.name);
        measure.*kind.asked = false;
    }
    for (const Node& item : list.one_or_more()) {
        measure.*measure_kinds[item.choice(names)].asked = true;
    }
    for (const MeasureKind& kind : measure_kinds) {
        if (!(measure.*kind.asked) || kind.needs == nullptr) continue;
        if (!(measure.*kind.needs)) list.refuse(kind.refusal);
    }
}

void read_rounds_and_screen(const Settings& settings, Measure& measure) {
    const std::size_t rounds = settings.whole("rounds", default_rounds, 1, most_repetitions);
    measure.rounds = std::min(rounds, measure.repetitions);
    if (const auto factor = settings.find("screen")) {
        measure.screen = factor->number();
        if (measure.screen < 2) factor->refuse("give a factor of at least 2");
    }
}

}  // namespace

Measure read_measure(const Settings& settings, Profile profile) {
    const TimingDefaults& defaults = profile == Profile::full ? full_timing : quick_timing;
    Measure measure;
    measure.time = true;
    measure.repetitions = settings.whole("repetitions", defaults.repetitions, 1, most_repetitions);
    const std::uint64_t milliseconds =
        settings.whole("repetition_ms", defaults.repetition_ms, 1, longest_repetition_ms);
    measure.least_seconds = static_cast<double>(milliseconds) / 1000;

    if (const auto list = settings.find("measure")) read_kinds(*list, measure);
    if (measure.time) {
        read_rounds_and_screen(settings, measure);
    } else {
        for (const char* key : {"rounds", "placement", "screen"}) {
            settings.forbid(key, R"(this concerns times, and "measure" has no "time")");
        }
    }
    return measure;
}

}  // namespace stringlab
