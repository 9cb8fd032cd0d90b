#pragma once

#include "experiments/claims/listings/listing.hpp"

/// The unfinished methods of Leser's lecture on several patterns. Each is read off the trace of
/// the catalog's finished one.
namespace stringlab::claims {

/// The matches that multi/aho-corasick reports without following an output link. With
/// `none_contained` it takes only sets in which no pattern is part of a longer one.
Listing failure_links_alone(bool none_contained);

/// The starts at which wildcard/aho-corasick has counted every piece. With `ends_in_a_symbol` it
/// takes no pattern that ends in a wildcard.
Listing full_counters(bool ends_in_a_symbol);

}  // namespace stringlab::claims
