#pragma once

#include "algorithms/exact/borders.hpp"
#include "experiments/claims/listings/listing.hpp"

namespace stringlab::claims {

struct ZFaults {
    bool copies_in_case_2_2 = false;
    bool scan_stops_early = false;
};

/// Leser's Z algorithm on P$T and his scan of its values, with the chosen faults left in.
Listing z_listing(std::string name, ZFaults faults);

/// Kuhn's loop for the table S. Mended, it does not take a success for the end of all candidates.
exact::BorderTable listed_borders(Bytes pattern, bool mended);

/// The catalog's scan with that table.
Listing kmp_listing(bool mended);

}  // namespace stringlab::claims
