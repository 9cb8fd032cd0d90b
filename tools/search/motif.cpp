#include "tools/search/motif.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "algorithms/regex/parser.hpp"
#include "files/unicode.hpp"
#include "tools/search/class_reader.hpp"
#include "tools/word.hpp"

namespace stringlab::tools {
namespace {

using regex::Expression;
using Part = Expression::Kind;

void collect_sets(const Expression& expression, std::vector<regex::SymbolSet>& sets) {
    if (expression.kind == Part::symbol) sets.push_back(expression.symbols);
    for (const Expression& part : expression.parts) collect_sets(part, sets);
}

/// Alternatives are turned round too, so that the symbols come in just the opposite order.
void turn_round(Expression& expression) {
    if (expression.kind == Part::text_start || expression.kind == Part::text_end) {
        expression.kind = expression.kind == Part::text_end ? Part::text_start : Part::text_end;
    }
    std::ranges::reverse(expression.parts);
    for (Expression& part : expression.parts) turn_round(part);
}

std::string written(const regex::SymbolSet& symbols) {
    if (symbols.all()) return ".";
    if (symbols.none()) return R"([^\x00-\xff])";
    if (symbols.count() == 1) return notation::escaped(notation::first_of(symbols));
    std::string members;
    for (std::size_t byte = 0; byte < byte_values; ++byte) {
        if (symbols[byte]) members += notation::escaped(byte);
    }
    return "[" + members + "]";
}

/// `next` walks over the symbols' sets.
std::string written(const Expression& expression, const regex::SymbolSet*& next) {
    if (expression.kind == Part::symbol) return written(*next++);
    if (expression.kind == Part::text_start) return "^";
    if (expression.kind == Part::text_end) return "$";
    std::string text;
    for (const Expression& part : expression.parts) {
        if (expression.kind == Part::choice && &part != expression.parts.data()) text += '|';
        const bool grouped = expression.kind == Part::repeat
                                 ? part.kind != Part::symbol
                                 : expression.kind == Part::sequence && part.kind == Part::choice;
        text += grouped ? "(" + written(part, next) + ")" : written(part, next);
    }
    if (expression.kind != Part::repeat) return text;
    const std::string most =
        expression.most == regex::unbounded ? "" : std::to_string(expression.most);
    return fmt::format("{}{{{},{}}}", text, expression.least, most);
}

/// The `[.a.]`, `[=a=]` or `[:NAME:]` with which a class ends, or nothing.
std::string_view posix_bracket_in(std::string_view part) {
    const std::size_t open = part.rfind('[');
    if (open == 0 || open == std::string_view::npos) return {};
    const std::string_view inner = part.substr(open);
    const bool found =
        inner.size() > 4 && inner.find(']') == inner.size() - 1 &&
        inner.find_first_of(".=:") == 1 && inner[1] == inner[inner.size() - 2] &&
        std::ranges::all_of(inner, [](unsigned char c) { return c > ' ' && c < 0x7f; });
    return found ? inner : std::string_view();
}

/// The first thing in a well-formed expression that grep reads otherwise, or refuses.
std::string unlike_grep(std::string_view pattern) {
    for (notation::Reader reader(as_bytes(pattern)); !reader.done();) {
        const std::size_t start = reader.at();
        if (reader.take("[")) {
            reader.rest_of_class();
        } else {
            reader.symbol();
        }
        const std::string_view part = pattern.substr(start, reader.at() - start);
        if (part == "\\<" || part == "\\>") {
            return fmt::format(
                R"({} is the symbol {} here, not a word's edge as in grep; for that use \W or an anchor)",
                part, part[1]);
        }
        if (part == "\\`" || part == "\\'") {
            return fmt::format("{} is the symbol {} here, not an anchor as in grep; use ^ or $",
                               part, part[1]);
        }
        if (part.size() > 4 && part.starts_with("[:") && part.ends_with(":]")) {
            return "[:name:] is a class of just those symbols; a named class is [[:name:]]";
        }
        if (const std::string_view inner = posix_bracket_in(part); !inner.empty()) {
            return fmt::format(
                "{} is just those symbols here, and its ] ends the class; list the symbols, or "
                "use a name such as [:alpha:]",
                inner);
        }
    }
    return "";
}

/// Is a residue of this well-formed motif written with a small letter?
bool has_small_residue(std::string_view motif) {
    for (notation::Reader reader(as_bytes(motif)); !reader.done();) {
        if (reader.sees("abcdefghijklmnopqrstuvwyz")) return true;
        reader.symbol();
    }
    return false;
}

void let_small_letters_follow_capitals(CharacterSet& set) {
    set.remove('a', 'z');
    for (UChar32 capital = 'A'; capital <= 'Z'; ++capital) {
        if (set.contains(capital) != 0) set.add(capital - 'A' + 'a');
    }
}

}  // namespace

Motif::Motif(std::string_view text, Notation notation, const Folding& folding, Codes codes) {
    const std::u32string characters = symbols_of(text, folding.bytes);
    std::string outline;  // a byte a character, so that a message's column is right
    for (const char32_t c : characters) outline += static_cast<char>(std::min<char32_t>(c, 0xff));

    const ClassReader reader(notation, folding, codes);
    if (notation == Notation::prosite) {
        structure_ = regex::parse(as_bytes(outline), Syntax::prosite);
        std::vector<regex::SymbolSet> residues;
        collect_sets(structure_, residues);
        for (const regex::SymbolSet& set : residues) sets_.push_back(reader.widened(set));
        if (!folding.ignore_case && has_small_residue(outline)) {
            std::ranges::for_each(sets_, let_small_letters_follow_capitals);
        }
    } else if (notation == Notation::regex) {
        structure_ = regex::parse(as_bytes(outline), Syntax::regex);
        sets_ = reader.sets_of(characters);
        warning_ = unlike_grep(outline);
    } else {
        if (notation == Notation::wildcard) wildcard::parse(as_bytes(outline));
        sets_ = reader.sets_of(characters);
        structure_.parts.resize(sets_.size(), {.kind = Part::symbol});
    }
    if (!folding.strays) return;
    for (CharacterSet& set : sets_) set.remove(files::stray);
}

Motif Motif::reverse_complement() const {
    Motif other = *this;
    turn_round(other.structure_);
    std::ranges::reverse(other.sets_);
    for (CharacterSet& set : other.sets_) set = complement(set);
    return other;
}

wildcard::Positions Motif::positions(const Alphabet& alphabet) const {
    wildcard::Positions positions;
    positions.reserve(sets_.size());
    for (const CharacterSet& set : sets_) positions.push_back(alphabet.encode(set));
    return positions;
}

std::string Motif::regex(const Alphabet& alphabet) const {
    const wildcard::Positions sets = positions(alphabet);
    const regex::SymbolSet* next = sets.data();
    const std::string text = written(structure_, next);
    return text.empty() ? "()" : text;
}

}  // namespace stringlab::tools
