#include "cli/frame/random_text.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <set>

#include "algorithms/catalog.hpp"
#include "algorithms/core/suggest.hpp"
#include "cli/frame/alphabet.hpp"
#include "files/unicode.hpp"
#include "harness/experiment/source_spec.hpp"

namespace stringlab::cli {
namespace {

bool all_ascii(std::string_view word) { return files::ascii_prefix(word) == word.size(); }

std::string character_as_utf8(char32_t character) {
    std::string utf8;
    files::append_utf8(character, utf8);
    return utf8;
}

}  // namespace

RandomText::RandomText(const Arguments& arguments)
    : option_(arguments.has("source") ? "source" : "alphabet") {
    for (const std::string& pattern : arguments.all("pattern")) named_ += characters_in(pattern);
    if (const auto json = arguments.text("source")) {
        try {
            read_source(Node::parse(*json));
        } catch (const std::invalid_argument& error) {
            throw std::invalid_argument(std::string("--source: ") + error.what());
        }
    } else if (gives_size(arguments)) {
        assign_symbols();
        source_ = generators::uniform_source(symbols_of(arguments, encoded(named_)));
    } else {
        read_symbols(symbols_of(arguments));
    }
}

void RandomText::read_source(const Node& entry) {
    if (const auto uniform = entry.find("uniform");
        uniform && uniform->is_text() && !all_ascii(uniform->text())) {
        entry.allow_only({"uniform", "name"});
        return read_symbols(uniform->text());
    }
    const std::vector<SourceSpec> specs =
        read_sources(with_latin1_keys(entry), ".", Catalog::built_in());
    const std::string& kind = specs[0].kind;
    if (specs.size() != 1 || (kind != "uniform" && kind != "frequencies" && kind != "markov")) {
        entry.refuse(R"(give one "uniform", "frequencies" or "markov" source)");
    }
    if (!specs[0].source) entry.refuse(specs[0].reason);
    for (const std::string& note : specs[0].notes) fmt::print(stderr, "{}\n", note);
    source_ = specs[0].source;
    trained_ = kind == "markov";
    if (!trained_) return assign_symbols();
    const auto bytes = entry["train"].find("bytes");
    bytes_ = bytes && bytes->flag();
}

void RandomText::read_symbols(std::string_view written) {
    const std::u32string characters = characters_in(written);
    if (characters.empty()) {
        throw std::invalid_argument("the alphabet is empty; give a size or symbols");
    }
    for (std::size_t i = 0; i < characters.size(); ++i) {
        if (characters.find(characters[i]) == i) continue;
        throw std::invalid_argument(fmt::format("the alphabet {} repeats {}; name each symbol once",
                                                in_quotes(written),
                                                in_quotes(shown(characters[i]))));
    }
    named_ += characters;
    assign_symbols();
    source_ = generators::uniform_source(encoded(characters));
}

/// An experiment's table of frequencies names each symbol by its Latin-1 character.
Node RandomText::with_latin1_keys(const Node& entry) {
    const auto table = entry.find("frequencies");
    if (!table || !table->json().is_object()) return entry;
    for (const std::string& key : table->keys()) {
        if (characters_in(key).size() != 1) (*table)[key].refuse("give one character as the key");
        named_ += characters_in(key);
    }
    assign_symbols();
    Json json = entry.json();
    Json& weights = json["frequencies"] = Json::object();
    for (const std::string& key : table->keys()) {
        const Node weight = (*table)[key];
        const std::string latin1 =
            character_as_utf8(static_cast<Byte>(encoded(characters_in(key))[0]));
        if (weights.contains(latin1)) weight.refuse("this character has a weight already");
        if (weight.number() <= 0) weight.refuse("give a weight above 0");
        weights[latin1] = weight.json();
    }
    return Node(std::move(json));
}

/// In rising order, so that Latin-1 stands for itself and the others take what it leaves.
void RandomText::assign_symbols() {
    const std::set<char32_t> distinct(named_.begin(), named_.end());
    if (distinct.size() > byte_values) {
        throw std::invalid_argument(fmt::format("there are {} distinct characters; use at most {}",
                                                distinct.size(), byte_values));
    }
    table_.decoded = true;
    for (const char32_t character : distinct) {
        const char symbol = table_.encode(character_as_utf8(character))[0];
        table_.byte_of[character] = symbol;
    }
}

std::u32string RandomText::characters_in(std::string_view word) const {
    if (!bytes_ && files::utf8_prefix(word) == word.size()) {
        return files::characters_of(files::composed(word));
    }
    const Bytes bytes = as_bytes(word);
    return {bytes.begin(), bytes.end()};
}

std::string RandomText::encoded(const std::u32string& characters) const {
    std::string symbols;
    for (const char32_t character : characters) {
        const std::string written =
            bytes_ ? std::string(1, static_cast<char>(character)) : character_as_utf8(character);
        symbols += trained_ ? source_->encode(written) : table_.encode(written);
    }
    return symbols;
}

std::string RandomText::shown(char32_t character) const {
    return bytes_ && character > 127 ? fmt::format("\\x{:02x}", static_cast<unsigned>(character))
                                     : character_as_utf8(character);
}

/// Control characters, and those of a training text beyond Latin-1, are only counted.
std::string RandomText::listed(std::string_view symbols) const {
    std::string names;
    std::size_t nameless = 0;
    for (const char symbol : symbols) {
        char32_t character = static_cast<Byte>(symbol);
        for (const auto& [named, own] : table_.byte_of) {
            if (own == symbol) character = named;
        }
        const bool control = character < 0x20 || (character >= 0x7f && character < 0xa0);
        const bool known = !trained_ || bytes_ || character < 0x80 ||
                           (symbols.size() < byte_values && encoded({character})[0] == symbol);
        if (known && !control) {
            names += shown(character);
        } else {
            ++nameless;
        }
    }
    return '"' + names + '"' + (nameless > 0 ? fmt::format(" and {} more", nameless) : "");
}

std::string RandomText::encode(std::string_view pattern, std::string_view symbols) const {
    const std::u32string characters = characters_in(pattern);
    for (const char32_t character : characters) {
        if (encoded({character}).find_first_not_of(symbols) == std::string::npos) continue;
        throw std::invalid_argument(fmt::format(
            "the pattern {} has {}, which is not among the text's symbols {}; widen --{}",
            in_quotes(pattern), in_quotes(shown(character)), listed(symbols), option_));
    }
    return encoded(characters);
}

}  // namespace stringlab::cli
