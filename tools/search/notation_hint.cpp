#include "tools/search/notation_hint.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "algorithms/core/suggest.hpp"
#include "algorithms/regex/parser.hpp"
#include "algorithms/wildcard/notation.hpp"
#include "files/lines.hpp"
#include "files/unicode.hpp"

namespace stringlab::tools {
namespace {

bool has_any(std::string_view text, std::string_view signs) {
    return text.find_first_of(signs) != std::string_view::npos;
}

bool has_only(std::string_view text, std::string_view signs) {
    return text.find_first_not_of(signs) == std::string_view::npos;
}

bool is_accepted(auto&& parse) {
    try {
        parse();
    } catch (const std::invalid_argument&) {
        return false;
    }
    return true;
}

bool is_well_formed(std::string_view text, Syntax syntax) {
    return is_accepted([&] { regex::parse(as_bytes(text), syntax); });
}

/// Hyphens between single letters may be a motif's, though an alignment has them too.
bool is_hyphenated(std::string_view text) {
    if (text.ends_with('.')) text.remove_suffix(1);
    for (std::size_t at = 0; at < text.size(); ++at) {
        if ((text[at] == '-') != (at % 2 == 1)) return false;
    }
    return text.size() >= std::string_view("R-G-D").size();
}

bool looks_like_motif(std::string_view text, Searched searched) {
    // The notation allows small letters and blanks, but then much prose would be a motif.
    if (!searched.sequences && has_any(text, " abcdefghijklmnopqrstuvwyz")) return false;
    const bool classes_and_hyphens =
        text.find("-[") != std::string_view::npos || text.find("]-") != std::string_view::npos;
    const bool signs = classes_and_hyphens || has_any(text, "({<>") || is_hyphenated(text);
    return signs && is_well_formed(text, Syntax::prosite);
}

/// Prose has its own use for a period, for parentheses and for a final question mark.
bool looks_like_regex(std::string_view text, Searched searched) {
    if (!searched.sequences && text.ends_with('?') && !text.ends_with(")?")) text.remove_suffix(1);
    const bool signs = has_any(text, "[|*+?{\\") || text.starts_with('^') || text.ends_with('$') ||
                       (searched.sequences && has_any(text, ".("));
    return signs && is_well_formed(text, Syntax::regex);
}

bool looks_like_wildcards(std::string_view text, Searched searched) {
    if (has_any(text, "|+{(.$") || text.starts_with('^')) return false;
    if (!searched.sequences && text.ends_with('?')) text.remove_suffix(1);
    return has_any(text, "[*?") && is_accepted([&] { wildcard::parse(as_bytes(text)); });
}

/// A run of N alone is how one asks for the unknown stretches of an assembly.
bool looks_like_codes(std::string_view text) {
    const std::string codes = files::upper_cased(text);
    return !has_only(codes, "ACGTU") && !has_only(codes, "N") &&
           has_only(codes, "ACGTURYSWKMBDHVN");
}

std::string_view likeness_of(std::string_view text, const Request& request, Searched searched) {
    if (std::ranges::all_of(text, files::is_letter)) {
        const bool codes = searched.nucleotides && !request.iupac && looks_like_codes(text);
        return codes ? "bases with IUPAC codes, add --iupac" : "";
    }
    if (looks_like_motif(text, searched)) return "a PROSITE motif, add --prosite";
    const bool wildcards = looks_like_wildcards(text, searched);
    if (!looks_like_regex(text, searched)) return wildcards ? "wildcards, add --wildcard" : "";
    return wildcards ? "wildcards or a regular expression, add --wildcard or --regex"
                     : "a regular expression, add --regex";
}

}  // namespace

std::string notation_hint(const Pattern& pattern, const Request& request, Searched searched) {
    std::string_view text = pattern.text;
    if (pattern.sequence && text.ends_with('*')) text.remove_suffix(1);  // a stop
    const std::string_view likeness = likeness_of(text, request, searched);
    if (likeness.empty()) return "";
    return fmt::format("{}{} was searched literally and has no hit; to read it as {}",
                       pattern.place.empty() ? "" : pattern.place + ": ", in_quotes(pattern.text),
                       likeness);
}

}  // namespace stringlab::tools
