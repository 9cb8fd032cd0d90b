#pragma once

#include <array>
#include <string>
#include <string_view>

namespace stringlab {

/// What an experiment's list "measure" asks for.
struct Measures {
    bool counts = true;
    bool time = false;
    bool memchr = false;  ///< also time `memchr` over the same texts
    bool exact = false;   ///< analyse each algorithm's automaton
    bool floor = false;
    bool distribution = false;
};

/// One word that the list may hold.
struct MeasureKind {
    std::string_view name;
    bool Measures::*asked;
    bool Measures::*needs = nullptr;  ///< another measure, which must be asked for too
    std::string_view refusal;         ///< if it is not
    /// A yardstick is no algorithm, but is timed beside them, as timing/yardsticks.cpp defines.
    bool is_yardstick = false;
};

inline constexpr std::string_view needs_analysis =
    R"("floor" and "distribution" come from the analysis; add "exact")";

inline constexpr std::array measure_kinds{
    MeasureKind{"counts", &Measures::counts},
    MeasureKind{"time", &Measures::time},
    MeasureKind{.name = "memchr",
                .asked = &Measures::memchr,
                .needs = &Measures::time,
                .refusal = R"("memchr" is a time; add "time")",
                .is_yardstick = true},
    MeasureKind{"exact", &Measures::exact},
    MeasureKind{"floor", &Measures::floor, &Measures::exact, needs_analysis},
    MeasureKind{"distribution", &Measures::distribution, &Measures::exact, needs_analysis},
};

/// The key under which a row holds a yardstick's times.
inline std::string times_key(std::string_view yardstick) { return std::string(yardstick) + "_ns"; }

}  // namespace stringlab
