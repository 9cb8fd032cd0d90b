#include <iostream>
#include <stringlab/stringlab.hpp>

#if __has_include("algorithms/catalog.hpp")
#error "stringlab's inner headers are on the include path"
#endif

/// Prints the algorithms of the library that it was linked with, and fails on a wrong answer.
int main() {
    using namespace stringlab;
    for (const std::string& name : algorithm_names()) std::cout << name << '\n';
    std::string text;
    for (int i = 0; i < 1000; ++i) text += "GATTACA";
    const bool right =
        find_exact("ACAG", text).size() == 999 && find_many({"GAT", "TT"}, text).size() == 2000 &&
        find_wildcard("G*T", text).size() == 1000 && find_regex_ends("AT+A", text).size() == 1000 &&
        find_prosite_ends("G-x(2)-T", text).size() == 1000 &&
        find_approximate("GATCACA", text, 1).size() == 1000 &&
        find_best("GATCACA", text).distance == 1 && edit_distance("x" + text, text + "y") == 2;
    return right ? 0 : 1;
}
