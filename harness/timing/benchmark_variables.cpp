#include "harness/timing/benchmark_variables.hpp"

#include <unistd.h>

#include <string_view>

namespace stringlab {
namespace {

/// A variable is hidden by flipping this bit in the first letter of its name.
constexpr unsigned char hiding_bit = 0x80;

/// Hidden or not. The library reads V for its verbosity.
bool is_benchmark_variable(std::string_view entry) {
    if (entry.empty()) return false;
    const int first = static_cast<unsigned char>(entry.front()) & ~hiding_bit;
    const std::string_view rest = entry.substr(1);
    return (first == 'B' && rest.starts_with("ENCHMARK_")) ||
           (first == 'V' && rest.starts_with('='));
}

void flip_benchmark_variables(char** environment) {
    for (char** entry = environment; *entry != nullptr; ++entry) {
        if (is_benchmark_variable(*entry)) **entry = static_cast<char>(**entry ^ hiding_bit);
    }
}

void hide_benchmark_variables(int /*argc*/, char** /*argv*/, char** environment) {
    flip_benchmark_variables(environment);
}

/// The loader calls the functions in this section before it initialises any library.
[[gnu::section(".preinit_array"), gnu::used]] auto* hide_at_start = hide_benchmark_variables;

}  // namespace

void restore_benchmark_variables() { flip_benchmark_variables(environ); }

}  // namespace stringlab
