#pragma once

#include "experiments/claims/listings/listing.hpp"

/// The three listings of Kopczynski's lecture. Where one reports a position with several numbers
/// of errors, the least is kept.
namespace stringlab::claims {

enum class Limits { any_k, k_below_m };

/// Two columns that swap. Mended, the cell below the band is set to k + 1 after each column.
/// An index outside a column throws, as it does in the lecture's Python.
Listing ukkonen_listing(Limits limits, bool mended);

/// For m and k below 63, so that a row is one word.
Listing shift_and_listing(Limits limits);

struct BackwardFaults {
    bool edits_the_sentinel = false;
    bool no_leading_insertion = false;
};

/// For m ≤ 12, k ≤ 2 and n ≤ 200, since it is exponential.
Listing backward_search_listing(std::string name, BackwardFaults faults);

}  // namespace stringlab::claims
