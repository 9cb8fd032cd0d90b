#pragma once

#include <memory>

#include "algorithms/core/algorithm.hpp"
#include "algorithms/core/probe.hpp"

struct _wavefront_aligner_t;  // NOLINT(bugprone-reserved-identifier): the library's name

namespace stringlab::edit {

/// WFA2-lib, exact (no heuristic), asked for the score alone. Preparation makes the aligner, which
/// its authors mean to be reused; the library learns of a only in the search.
class Wfa2 {
public:
    static About about() {
        return {.name = "wfa2",
                .kind = Kind::peer,
                .idea = "wavefronts: the furthest cell of each diagonal, cost by cost",
                .paper = "WFA2-lib: Marco-Sola, Moure, Moreto and Espinosa (2021)",
                .bounds = "O(nd) time for distance d, O(n + d²) expected",
                .supports = "unit costs; strings below 2^30 symbols; no ! in a and no ? in b",
                .worst_case = "disjoint"};
    }

    Wfa2(const Query& query, NullProbe& probe);

    std::uint64_t search(Bytes b, NullProbe& probe) const;

private:
    Bytes a_;
    std::unique_ptr<_wavefront_aligner_t, void (*)(_wavefront_aligner_t*)> aligner_;
};

}  // namespace stringlab::edit
