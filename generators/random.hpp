#pragma once

#include <cstdint>
#include <string_view>

namespace stringlab::generators {

/// SplitMix64 (Steele, Lea and Flood 2014). It uses integers only and no standard-library
/// distribution, so a seed gives the same numbers on every machine and compiler.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    /// A stream of its own for each label, so that no draw depends on the draws for other things.
    Random(std::uint64_t seed, std::string_view label) : state_(seed) {
        for (const char symbol : label) state_ = next() ^ static_cast<unsigned char>(symbol);
    }

    std::uint64_t next() {
        std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15;
        mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
        return mixed ^ (mixed >> 31);
    }

    /// One of 0…bound − 1, for bound ≥ 1. The bias is below bound / 2⁶⁴.
    std::uint64_t below(std::uint64_t bound) {
        return static_cast<std::uint64_t>((static_cast<__uint128_t>(next()) * bound) >> 64);
    }

    bool chance(double probability) {
        return static_cast<double>(next() >> 11) < probability * 0x1p53;
    }

private:
    std::uint64_t state_;
};

}  // namespace stringlab::generators
