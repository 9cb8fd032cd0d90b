#pragma once

#include "algorithms/approximate/tuned/lane_filter.hpp"
#include "algorithms/approximate/tuned/sample_filter.hpp"

namespace stringlab::approximate::tuned {

/// Myers's scan behind the cheapest filter that suits the limit.
class FilteredScan {
public:
    FilteredScan(Bytes pattern, NullProbe& probe)
        : scan_(pattern, probe), samples_(pattern), lanes_(pattern) {}

    /// Reports ends and distances from left to right. The limit is at most m.
    void operator()(Bytes text, Offset limit, Report report, Found found) const {
        Verifier verifier(scan_, text, limit, report, found);
        if (samples_.suits(limit)) samples_.run(verifier);
        lanes_.run(verifier);  // whatever is left
    }

private:
    MyersScan scan_;
    SampleFilter samples_;
    LaneFilter lanes_;
};

}  // namespace stringlab::approximate::tuned
