#include "harness/experiment/source_spec.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "algorithms/core/suggest.hpp"
#include "files/unicode.hpp"
#include "generators/corpora.hpp"
#include "generators/words.hpp"
#include "generators/worst_cases.hpp"
#include "harness/results/digest.hpp"
#include "harness/worst_case/own.hpp"

namespace stringlab {
namespace {

using Origin = SourceSpec::Origin;

constexpr std::size_t highest_markov_order = 32;

/// The key that names a kind of source, and the other keys that go with it.
const std::map<std::string, std::vector<std::string>> kinds{
    {"uniform", {}},
    {"frequencies", {}},
    {"markov", {"train"}},
    {"fibonacci", {}},
    {"thue-morse", {}},
    {"de-bruijn", {}},
    {"periodic", {}},
    {"corpus", {}},
    {"file", {"format", "encoding", "bytes", "ungap"}},
    {"worst-case", {"alphabet", "effort"}}};

std::string kind_of(const Node& entry) {
    for (const std::string& key : entry.keys()) {
        const auto kind = kinds.find(key);
        if (kind == kinds.end()) continue;
        std::vector<std::string> allowed = kind->second;
        allowed.insert(allowed.end(), {key, "name"});
        entry.allow_only(allowed);
        return key;
    }
    std::vector<std::string> names;
    names.reserve(kinds.size());
    for (const auto& kind : kinds) names.push_back(kind.first);
    const std::string first = entry.keys().empty() ? "" : entry.keys().front();
    entry.refuse(in_quotes(first) + " is no kind of source; " + suggest(first, names));
}

/// Is the word a number that an alphabet could have as its size?
bool reads_as_size(std::string_view word) {
    if (word.empty() || word.size() > 3 || word.front() == '0' ||
        word.find_first_not_of("0123456789") != std::string_view::npos) {
        return false;
    }
    const std::size_t size = std::stoul(std::string(word));
    return size >= 2 && size <= byte_values;
}

/// A size, or the symbols themselves.
std::string read_alphabet(const Node& value, SourceSpec& spec) {
    if (!value.is_text()) return generators::alphabet(value.whole(2, byte_values));
    std::string symbols = value.text();
    if (reads_as_size_and_as_symbols(symbols)) {
        spec.notes.push_back(fmt::format(
            R"(the alphabet "{0}" is read as {1} symbols, its digits; for {0} symbols write {0} without quotes)",
            symbols, symbols.size()));
    } else if (reads_as_size(symbols)) {
        value.refuse(fmt::format(
            "a string gives two or more distinct symbols; for {0} symbols write {0} without quotes",
            symbols));
    }
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        if (static_cast<Byte>(symbols[i]) > 127 || symbols.find(symbols[i]) != i) {
            value.refuse("give distinct ASCII symbols, or their number");
        }
    }
    if (symbols.size() < 2) value.refuse("give at least two symbols, or their number");
    return symbols;
}

/// The byte of a string that is one Latin-1 character, in UTF-8.
std::optional<char> latin1_symbol(const std::string& utf8) {
    const auto characters = files::characters_of(utf8);
    if (characters.size() != 1 || characters[0] >= byte_values) return std::nullopt;
    return static_cast<char>(characters[0]);
}

generators::SourcePointer read_frequencies(const Node& table) {
    std::vector<std::pair<char, double>> weights;
    for (const std::string& key : table.keys()) {
        const std::optional<char> symbol = latin1_symbol(key);
        if (!symbol) table[key].refuse("give one Latin-1 character as the key");
        const double weight = table[key].number();
        if (weight <= 0) table[key].refuse("give a weight above 0");
        weights.emplace_back(*symbol, weight);
    }
    if (weights.empty()) table.refuse(R"(give symbols and weights, as in {"a": 3, "b": 1})");
    return generators::weighted_source(weights);
}

/// Makes a corpus or file the source, and records its digest.
void keep(std::shared_ptr<const files::SymbolText> text, SourceSpec& spec) {
    Digest digest;
    digest.add(text->symbols);
    for (const std::size_t end : text->record_ends) digest.add(end);
    spec.stored_name = spec.label;
    spec.stored_digest = digest.text();
    spec.identity = spec.stored_digest;
    spec.source = generators::stored_source(std::move(text));
}

std::string corpus_name(const Node& value) {
    return generators::corpus_names()[value.choice(generators::corpus_names())];
}

void read_corpus(const Node& value, SourceSpec& spec) {
    spec.label = corpus_name(value);
    try {
        // A corpus stays loaded until the program ends, so this pointer owns nothing.
        const std::shared_ptr<void> no_owner;
        keep({no_owner, &generators::corpus(spec.label)}, spec);
    } catch (const generators::Unavailable& reason) {
        spec.make_unavailable(reason.what());
        spec.identity = spec.label;
    }
}

void read_file(const Node& entry, const Node& value, const std::filesystem::path& folder,
               SourceSpec& spec) {
    files::ReadOptions options;
    if (const auto format = entry.find("format")) {
        options.format = static_cast<files::Format>(format->choice(files::format_names()));
    }
    if (const auto encoding = entry.find("encoding")) options.encoding = encoding->text();
    if (const auto bytes = entry.find("bytes")) options.bytes = bytes->flag();
    if (const auto ungap = entry.find("ungap")) options.ungap = ungap->flag();
    spec.label = value.text();
    try {
        keep(std::make_shared<files::SymbolText>(files::read_symbols(folder / spec.label, options)),
             spec);
    } catch (const std::exception& error) {
        value.refuse(error.what());
    }
    if (spec.source->whole()->symbols.empty())
        value.refuse("the file has no symbols; give another");
}

void read_markov(const Node& entry, const Node& value, const std::filesystem::path& folder,
                 const Catalog& catalog, SourceSpec& spec) {
    const std::size_t order = value.whole(0, highest_markov_order);
    const std::vector<SourceSpec> training = read_sources(entry["train"], folder, catalog);
    if (training.size() != 1 || (training[0].kind != "corpus" && training[0].kind != "file")) {
        entry["train"].refuse("give one corpus or file");
    }
    spec = training[0];
    spec.identity = fmt::format("{} {}", order, spec.identity);
    spec.kind = "markov";
    spec.label = "markov-" + std::to_string(order) + "-" + spec.label;
    if (spec.source) spec.source = generators::markov_source(spec.source, order);
}

void read_worst_case(const Node& entry, const Node& value, const Catalog& catalog,
                     SourceSpec& spec) {
    std::string name = value.text();
    if (name == "found" || name == "proven") {
        spec.proven = name == "proven";
        if (spec.proven) entry.allow_only({"worst-case", "alphabet", "name"});
        spec.origin = Origin::found;
        const auto alphabet = entry.find("alphabet");
        spec.symbols = alphabet ? read_alphabet(*alphabet, spec) : generators::alphabet(2);
        spec.label = name + "-worst-case";
        if (const auto effort = entry.find("effort")) spec.effort = effort->whole(1);
        spec.identity = fmt::format("{} {} {}", name, spec.effort, spec.symbols);
        return;
    }
    entry.allow_only({"worst-case", "name"});
    if (name == "own") {
        spec.origin = Origin::own_family;
        return;
    }
    std::vector<std::string> names = generators::worst_case_families();
    names.insert(names.begin(), {"own", "found", "proven"});
    const Algorithm* algorithm = catalog.find(name);
    if (algorithm != nullptr && algorithm->about.worst_case.empty()) {
        value.refuse(name + R"( states no worst case; use "found" or a family)");
    }
    if (algorithm != nullptr) {
        spec.take_worst_case_of(*algorithm);
    } else {
        spec.origin = Origin::family;
        spec.family = names[value.choice(names)];
    }
    std::replace(name.begin(), name.end(), '/', '-');
    spec.identity = spec.owner != nullptr ? name : spec.family;
    spec.label = "worst-case-" + spec.identity;
}

/// Its size or its symbols, as the user gave it. Symbols that could be taken for a size say so.
std::string alphabet_label(const Node& value, const std::string& symbols) {
    if (!value.is_text()) return std::to_string(symbols.size());
    return reads_as_size(symbols) ? "symbols-" + symbols : symbols;
}

void read_generated(const Node& value, SourceSpec& spec) {
    const std::string& kind = spec.kind;
    if (kind == "frequencies") {
        spec.source = read_frequencies(value);
    } else if (kind == "fibonacci" || kind == "thue-morse") {
        if (!value.flag()) value.refuse("give true, or leave the source out");
        spec.source = generators::word_source(kind == "fibonacci" ? generators::fibonacci
                                                                  : generators::thue_morse);
    } else if (kind == "periodic") {
        const std::string period = value.text();
        if (period.empty()) value.refuse("give a period of at least one symbol");
        spec.label += "-" + period;
        spec.source =
            generators::word_source([=](std::size_t n) { return generators::periodic(period, n); });
    } else {
        const std::string symbols = read_alphabet(value, spec);
        spec.identity = symbols;
        spec.label += "-" + alphabet_label(value, symbols);
        if (kind == "uniform") {
            spec.source = generators::uniform_source(symbols);
        } else {
            spec.source = generators::word_source(
                [=](std::size_t n) { return generators::de_bruijn(symbols, n); });
        }
    }
}

}  // namespace

void SourceSpec::take_worst_case_of(const Algorithm& algorithm) {
    family = algorithm.about.worst_case;
    owner = family == found_by_search ? &algorithm : nullptr;
    origin = owner != nullptr ? Origin::found : Origin::family;
}

bool reads_as_size_and_as_symbols(std::string_view word) {
    return reads_as_size(word) && word.size() > 1 &&
           std::set(word.begin(), word.end()).size() == word.size();
}

std::vector<SourceSpec> read_sources(const Node& entry, const std::filesystem::path& folder,
                                     const Catalog& catalog) {
    const std::string kind = kind_of(entry);
    std::vector<SourceSpec> specs;
    for (const Node& value : entry[kind].one_or_more()) {
        SourceSpec& spec =
            specs.emplace_back(SourceSpec{.label = kind, .kind = kind, .identity = value.dump()});
        if (kind == "corpus") {
            read_corpus(value, spec);
        } else if (kind == "file") {
            read_file(entry, value, folder, spec);
        } else if (kind == "markov") {
            read_markov(entry, value, folder, catalog, spec);
        } else if (kind == "worst-case") {
            read_worst_case(entry, value, catalog, spec);
        } else {
            read_generated(value, spec);
        }
        spec.identity.insert(0, kind + ' ');
        if (const auto name = entry.find("name")) spec.label = name->text();
    }
    return specs;
}

}  // namespace stringlab
