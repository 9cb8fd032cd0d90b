#pragma once

#include <map>
#include <string>
#include <vector>

#include "harness/compare/comparison.hpp"

namespace stringlab {

/// A row, and the file and round that it stands in.
struct Observation {
    const Row* row = nullptr;
    const Results* results = nullptr;
    std::string round;  ///< its folder's name; empty without rounds
};

/// One observation a round.
using Series = std::vector<Observation>;

/// The series of one place on the two sides. One of them may be empty.
struct Pairing {
    Series before;
    Series after;
};

/// The two sides of a measurement, read and matched row by row. Two files are matched whatever
/// their experiments are called, and a file with the folder's experiment of the same name.
class Sides {
public:
    explicit Sides(const Measurement& measurement);
    Sides(const Sides&) = delete;
    Sides& operator=(const Sides&) = delete;

    const std::map<Place, Pairing>& pairings() const { return pairings_; }

private:
    using Rounds = std::map<std::string, std::vector<Results>>;

    Rounds before_;
    Rounds after_;
    std::map<Place, Pairing> pairings_;
};

}  // namespace stringlab
