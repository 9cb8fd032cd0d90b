#pragma once

#include <vector>

#include "algorithms/approximate/myers_scan.hpp"

namespace stringlab::best_match {

/// Finds the start that belongs to the first best end, for unit costs, by searching backwards
/// from it with the reversed pattern. Any interval that this finds ends there: one that ended
/// sooner would have come first.
class StartFinder {
public:
    StartFinder(Bytes pattern, Probe auto& probe)
        : m_(pattern.size()), scan_(std::vector<Byte>(pattern.rbegin(), pattern.rend()), probe) {}

    std::size_t operator()(Bytes text, std::size_t end, std::size_t distance,
                           Probe auto& probe) const {
        const Bytes window = text.first(end).last(std::min(end, m_ + distance));
        const std::vector<Byte> backwards(window.rbegin(), window.rend());
        std::size_t length = 0;
        std::size_t shown = 0;
        probe.show([&](Trace& trace) { shown = trace.bit_rows.size(); });
        scan_(backwards, std::ptrdiff_t(distance), probe, [&](std::size_t read, std::size_t) {
            length = read;
            return -1;
        });
        // The rows of this scan belong to another text than the one that is shown.
        probe.show([&](Trace& trace) { trace.bit_rows.resize(shown); });
        return end - length;
    }

private:
    std::size_t m_;
    approximate::MyersScan scan_;
};

}  // namespace stringlab::best_match
