#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "algorithms/core/algorithm.hpp"

namespace stringlab::claims {

/// A lecture's listing, faults included. It is an algorithm that the verifier can run, but never
/// an entry of the catalog.
struct Listing {
    Algorithm algorithm;
    /// It finds starts where its problem asks for ends, so `algorithm` runs it on mirrored strings.
    bool mirrored = false;
};

using ListedSearch = std::function<void(const Query& query, Bytes text, Found found)>;

/// `name` is a phrase such as "the listing".
Listing listing(std::string_view problem, std::string name, ListedSearch search);

}  // namespace stringlab::claims
