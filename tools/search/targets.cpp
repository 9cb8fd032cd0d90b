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
        if (code >= 'A' && code <= 'Z' && std::ranges::count(nucleotide_codes, code) == 0) {
            throw std::invalid_argument(
                in_quotes(text) +
                " has letters that are no nucleotide codes; leave out --both-strands and --iupac");
        }
        codes += static_cast<char>(code);
    }
    return codes;
}

Codes codes_of(const Request& request) {
    if (request.iupac) return Codes::nucleotides;
    return request.notation == Notation::prosite && !request.both_strands ? Codes::amino_acids
                                                                          : Codes::none;
}

void add_targets(const Request& request, std::uint32_t index, const Folding& folding,
                 bool sequences, std::vector<Target>& targets) {
    std::string text = request.patterns[index].text;
    bool literal = request.notation == Notation::literal;
    if (sequences && literal) {
        text = files::residues_of(request.patterns[index]);
        if (request.reading.ungap) std::erase_if(text, files::is_gap);
    }
    if (text.empty()) throw std::invalid_argument("the pattern is empty; give at least one symbol");
    if (literal && asks_for_nucleotides(request)) text = nucleotides_of(text, folding);
    if (request.iupac && text.find_first_not_of("ACGT") != std::string::npos) literal = false;

    if (!literal) {
        const Motif motif(text, request.notation, folding, codes_of(request));
        targets.push_back({{index, false}, {}, std::make_unique<Motif>(motif), folding});
        if (!request.both_strands) return;
        targets.push_back(
            {{index, true}, {}, std::make_unique<Motif>(motif.reverse_complement()), folding});
        return;
    }
    targets.push_back({{index, false}, text, nullptr, folding});
    if (!request.both_strands) return;
    std::ranges::reverse(text);
    for (char& code : text) code = static_cast<char>(complement(static_cast<Byte>(code)));
    targets.push_back({{index, true}, text, nullptr, folding});
}

/// `listed_sequence` is true of a pattern from a file of sequences.
Folding folding_for(const Request& request, files::Molecule molecule, bool listed_sequence) {
    const bool sequences = molecule != files::Molecule::none;
    const bool nucleotides =
        asks_for_nucleotides(request) || molecule == files::Molecule::nucleotide;
    return {.bytes = request.reading.bytes,
            .ignore_case = request.ignore_case || sequences || nucleotides || listed_sequence,
            .nucleotides = nucleotides,
            .strays = !sequences && !request.reading.bytes};
}

}  // namespace

bool names(const Target& target, char sign) {
    if (!target.motif) return target.literal.find(sign) != std::string::npos;
    return std::ranges::any_of(target.motif->sets(), [sign](const CharacterSet& set) {
        return set.contains(sign) != 0 && set.contains(0) == 0 && set.contains('\x7f') == 0;
    });
}

std::vector<Target> targets_of(const Request& request, files::Molecule molecule) {
    const bool all_lose_case =
        is_longest_regex(request) && std::ranges::any_of(request.patterns, &Pattern::sequence);
    const bool sequences = molecule != files::Molecule::none;
    std::vector<Target> targets;
    targets.reserve(request.patterns.size() * (request.both_strands ? 2 : 1));
    for (std::uint32_t index = 0; index < request.patterns.size(); ++index) {
        const Folding folding =
            folding_for(request, molecule, all_lose_case || request.patterns[index].sequence);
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
