#include "tools/search/folding.hpp"

#include <unicode/uchar.h>

#include <string_view>

namespace stringlab::tools {
namespace {

/// A code's index here is its set of bases, as bits: A = 1, C = 2, G = 4, T = 8.
constexpr std::u32string_view by_bases = U"-ACMGRSVTWYHKDBN";

}  // namespace

char32_t Folding::operator()(char32_t character) const {
    if (ignore_case && !bytes) character = u_foldCase(character, U_FOLD_CASE_DEFAULT);
    if (ignore_case && character >= 'a' && character <= 'z') character -= 'a' - 'A';
    return nucleotides && character == 'U' ? 'T' : character;
}

void Folding::close(CharacterSet& set) const {
    if (ignore_case && !bytes) set.closeOver(USET_CASE_INSENSITIVE).removeAllStrings();
    for (UChar32 letter = 'A'; letter <= 'z'; ++letter) {
        if (set.contains(letter) != 0) set.add((*this)(letter));
    }
}

char32_t complement(char32_t code) {
    const std::size_t bases = by_bases.find(code);
    if (bases == std::u32string_view::npos) return code;
    return by_bases[(bases & 1) << 3 | (bases & 2) << 1 | (bases & 4) >> 1 | (bases & 8) >> 3];
}

CharacterSet complement(const CharacterSet& set) {
    CharacterSet other = set;
    for (const char32_t code : nucleotide_codes) other.remove(code);
    for (const char32_t code : nucleotide_codes) {
        if (set.contains(code) != 0) other.add(complement(code));
    }
    return other;
}

void add_covered_residues(CharacterSet& set) {
    for (const std::string_view residues : {"BDN", "ZEQ", "JIL"}) {
        if (set.contains(residues[0]) != 0) set.add(residues[1]).add(residues[2]);
    }
}

void add_covered_codes(CharacterSet& set) {
    for (std::size_t bases = 1; bases < by_bases.size(); ++bases) {
        if (set.contains(by_bases[bases]) == 0) continue;
        for (std::size_t part = 1; part < bases; ++part) {
            if ((part & ~bases) == 0) set.add(by_bases[part]);
        }
    }
}

}  // namespace stringlab::tools
