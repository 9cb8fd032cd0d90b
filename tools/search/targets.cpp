#include "tools/search/targets.hpp"

#include <algorithm>
#include <stdexcept>

#include "algorithms/core/suggest.hpp"

namespace stringlab::tools {
namespace {

/// Folded, and so ASCII. Gaps, stops and other signs pass.
std::string nucleotides_of(std::string_view text, const Folding& folding) {
    std::string codes;
    for (const Byte byte : as_bytes(text)) {
        const char32_t code = byte < 0x80 ? folding(byte) : 'X';
        if (code >= 'A' && code <= 'Z' && nucleotide_codes.find(code) == std::string::npos) {
            throw std::invalid_argument(
                in_quotes(text) +
                " has letters that are no nucleotide codes; leave out --both-strands and --iupac");
        }
        codes += static_cast<char>(code);
    }
    return codes;
}

void add_targets(const Request& request, std::uint32_t index, const Folding& folding,
                 bool sequences, std::vector<Target>& targets) {
    std::string text = request.patterns[index].text;
    bool literal = request.notation == Notation::literal;
    if (sequences && request.notation != Notation::regex &&
        request.notation != Notation::wildcard) {
        std::erase_if(text, [](char c) { return c == ' ' || c == '\t'; });
    }
    if (text.empty()) throw std::invalid_argument("the pattern is empty; give at least one symbol");
    if (literal && folding.nucleotides) text = nucleotides_of(text, folding);
    if (request.iupac && text.find_first_not_of("ACGT") != std::string::npos) literal = false;

    if (!literal) {
        const Motif motif(text, request.notation, folding, request.iupac);
        targets.push_back({{index, false}, {}, std::make_unique<Motif>(motif)});
        if (!request.both_strands) return;
        targets.push_back({{index, true}, {}, std::make_unique<Motif>(motif.reverse_complement())});
        return;
    }
    targets.push_back({{index, false}, text});
    if (!request.both_strands) return;
    std::ranges::reverse(text);
    for (char& code : text) code = static_cast<char>(complement(static_cast<Byte>(code)));
    targets.push_back({{index, true}, text});
}

}  // namespace

Folding folding_for(const Request& request, bool sequences) {
    const bool nucleotides = request.both_strands || request.iupac;
    return {.bytes = request.reading.bytes,
            .ignore_case = request.ignore_case || sequences || nucleotides ||
                           std::ranges::any_of(request.patterns, &Pattern::sequence),
            .nucleotides = nucleotides};
}

std::vector<Target> targets_of(const Request& request, bool sequences) {
    const Folding folding = folding_for(request, sequences);
    std::vector<Target> targets;
    for (std::uint32_t index = 0; index < request.patterns.size(); ++index) {
        try {
            add_targets(request, index, folding, sequences, targets);
        } catch (const std::invalid_argument& fault) {
            const std::string& place = request.patterns[index].place;
            if (place.empty()) throw;
            throw std::invalid_argument(place + ": " + fault.what());
        }
    }
    return targets;
}

}  // namespace stringlab::tools
