#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "algorithms/core/problem.hpp"
#include "harness/cases/trial.hpp"

/// The sizes of a trial that a range can limit: those of its strings, and its problem's integer
/// parameters. Each goes by its name.
namespace stringlab::verify {

inline constexpr std::string_view size_m = "m";
inline constexpr std::string_view size_n = "n";
inline constexpr std::string_view size_z = "z";
/// The number of different symbols.
inline constexpr std::string_view size_sigma = "sigma";
inline constexpr std::array string_sizes{size_m, size_n, size_z, size_sigma};

/// A parameter is a size if it is an integer that cannot be negative.
bool is_size(const Parameter& parameter);

/// The two differ where a trial has several patterns or texts.
struct Extent {
    std::size_t least = SIZE_MAX;
    std::size_t most = 0;
};

/// Where the problem has no such size, the extent is empty and so within any limits.
Extent extent_of(const Problem& problem, const Trial& trial, std::string_view size);

/// Of m, n and z, those that vary among the problem's cases.
std::vector<std::string_view> lengths_of(const Problem& problem);
/// The names of the parameters that are sizes.
std::vector<std::string_view> numeric_parameters(const Problem& problem);
std::vector<std::string_view> other_parameters(const Problem& problem);
/// True also if the problem has no such parameter.
bool has_default(const Problem& problem, const Case& input, std::string_view parameter);

std::size_t longest_pattern(const Case& input);
/// The symbols of all of a case's strings together.
std::size_t total_length(const Case& input);
/// 1 ≤ m ≤ n, or 1 ≤ n where there is only one string.
bool has_ordinary_sizes(const Problem& problem, const Case& input);

/// The largest m, n and z of some cases, each taken by itself.
struct Largest {
    std::size_t m = 0;
    std::size_t n = 0;
    std::size_t z = 0;

    /// Takes one of the three names.
    std::size_t of(std::string_view size) const;
    void include(const Case& input);
    void include(const Largest& other);
};

}  // namespace stringlab::verify
