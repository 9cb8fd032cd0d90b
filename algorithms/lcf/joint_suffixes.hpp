#pragma once

#include <algorithm>
#include <vector>

#include "algorithms/parts/index/sais.hpp"

namespace stringlab::lcf {

/// The sorted suffixes of a#b, where # is no byte, so that no common prefix runs from a into b.
/// Built in linear time.
class JointSuffixes {
public:
    JointSuffixes(Bytes a, Bytes b, Probe auto& probe) : m_(a.size()) {
        std::vector<Symbol> joined(a.begin(), a.end());
        joined.push_back(byte_values);
        joined.insert(joined.end(), b.begin(), b.end());
        starts_ = indexing::suffix_array<Symbol>(joined, byte_values + 1, probe);
        find_common_prefixes(joined, probe);
        probe.show([&](Trace& trace) {
            trace.table("suffix array of a#b", starts_);
            trace.table("LCP", common_);
        });
    }

    std::size_t rows() const { return starts_.size(); }
    bool starts_in_a(std::size_t row) const { return starts_[row] < m_; }
    /// The suffix's length up to the end of its own string; 0 for the one that starts with #.
    std::size_t length(std::size_t row) const {
        return (starts_[row] <= m_ ? m_ : rows()) - starts_[row];
    }
    /// The length of the prefix that the row shares with the one before it; 0 in row 0.
    std::size_t common(std::size_t row) const { return common_[row]; }

private:
    using Symbol = std::uint16_t;

    /// Kasai, Lee, Arimura, Arikawa and Park (2001): in the text's order, each suffix shares with
    /// its predecessor at most one symbol less than the last did.
    void find_common_prefixes(const std::vector<Symbol>& joined, Probe auto& probe) {
        std::vector<indexing::Position> row_of(rows());
        for (std::size_t row = 0; row < rows(); ++row) row_of[starts_[row]] = row;
        common_.resize(rows());
        std::size_t shared = 0;
        for (std::size_t start = 0; start < rows(); ++start) {
            probe.step();
            const std::size_t row = row_of[start];
            if (row == 0) continue;  // `shared` is 0 here: no suffix is smaller
            const std::size_t other = starts_[row - 1];
            for (; std::max(start, other) + shared < rows(); ++shared) {
                probe.read_many(2);
                if (!probe.equal(joined[start + shared], joined[other + shared])) break;
            }
            common_[row] = shared;
            if (shared > 0) --shared;
        }
    }

    std::size_t m_;
    std::vector<indexing::Position> starts_;
    std::vector<indexing::Position> common_;
};

}  // namespace stringlab::lcf
