#pragma once

#include <array>

#include "experiments/claims/claim.hpp"

namespace stringlab::claims {

inline constexpr Lecture leser_z_box{"Ulf Leser",
                                     "Algorithmische Bioinformatik: Z-Box Algorithmus"};
inline constexpr Lecture kuhn{"Fabian Kuhn", "Informatik II, Vorlesung 21: String Matching"};
inline constexpr Lecture rahmann{"Sven Rahmann",
                                 "Algorithmen auf Sequenzen: Distanz- und Ähnlichkeitsmaße"};
inline constexpr Lecture kopczynski{"D. Kopczynski",
                                    "Algorithmen auf Sequenzen: Fehlertolerantes Pattern-Matching"};
inline constexpr Lecture leser_patterns{"Ulf Leser", "Bioinformatik: Suche nach mehreren Mustern"};

std::vector<Claim> naive_search();
std::vector<Claim> z_box();
std::vector<Claim> rabin_karp_and_kmp();
std::vector<Claim> edit_recurrence();
std::vector<Claim> distance_measures();
std::vector<Claim> alignment_counts();
std::vector<Claim> approximate_scans();
std::vector<Claim> backward_search();
std::vector<Claim> several_patterns();
std::vector<Claim> wildcards();
std::vector<Claim> regular_expressions();

inline constexpr std::array topics{naive_search,       z_box,
                                   rabin_karp_and_kmp, edit_recurrence,
                                   distance_measures,  alignment_counts,
                                   approximate_scans,  backward_search,
                                   several_patterns,   wildcards,
                                   regular_expressions};

}  // namespace stringlab::claims
