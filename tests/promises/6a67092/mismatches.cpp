// A user's program that calls what stringlab.hpp gained in this release.
#include <iostream>
#include <stringlab/stringlab.hpp>

int main() {
    for (const char* algorithm : {"", "naive", "shift-add"}) {
        for (const auto& [start, mismatches] :
             stringlab::find_with_mismatches("MAOAM", "AMOAMAMAOM", 2, algorithm)) {
            std::cout << start << ' ' << mismatches << '\n';
        }
    }
}
