#include "files/pattern.hpp"

#include "files/lines.hpp"

namespace stringlab::files {

std::string residues_of(const Pattern& pattern) {
    std::string residues = pattern.text;
    std::erase_if(residues, [&](char c) {
        return c == ' ' || c == '\t' || (pattern.sequence && is_digit(c));
    });
    if (pattern.sequence && residues.size() > 1 && residues.back() == '*') residues.pop_back();
    return residues;
}

}  // namespace stringlab::files
