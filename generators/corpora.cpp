#include "generators/corpora.hpp"

#include <fmt/format.h>

#include <array>
#include <cstdlib>
#include <map>
#include <mutex>

namespace stringlab::generators {
namespace {

struct Corpus {
    std::string_view name;
    std::string_view package;
    std::string_view file;
    std::string (*reduce)(std::string_view) = nullptr;
};

constexpr std::array corpora{
    Corpus{"german", "fortunes-de", "zitate"},
    Corpus{"german28", "fortunes-de", "zitate", to_german28},
    Corpus{"german-words", "wngerman", "ngerman"},
    Corpus{"ecoli", "bowtie-examples", "NC_008253.fna.gz"},
    Corpus{"protein", "mmseqs2-examples", "DB.fasta.gz"},
};

const Corpus& find(std::string_view name) {
    for (const Corpus& known : corpora) {
        if (known.name == name) return known;
    }
    throw std::invalid_argument(fmt::format("there is no corpus called {}", name));
}

std::filesystem::path from_environment(const char* variable) {
    const char* value = std::getenv(variable);
    return value == nullptr ? "" : value;
}

files::SymbolText load(const Corpus& corpus) {
    files::SymbolText text = files::read_symbols(present_corpus_file(corpus.name));
    if (corpus.reduce != nullptr) text.symbols = corpus.reduce(text.symbols);
    text.record_ends = {text.symbols.size()};
    return text;
}

/// Empty for a symbol that only separates words.
std::string spelled_out(unsigned char symbol) {
    const bool capital = (symbol >= 'A' && symbol <= 'Z') || (symbol >= 0xc0 && symbol <= 0xde);
    const auto small = static_cast<char>(capital ? symbol + 0x20 : symbol);
    if ((small >= 'a' && small <= 'z') || small == '.') return {small};
    // clang-format off
    switch (small) {
        case '\xe4': return "ae";
        case '\xf6': return "oe";
        case '\xfc': return "ue";
        case '\xdf': return "ss";
        default: return {};
    }
    // clang-format on
}

}  // namespace

std::vector<std::string> corpus_names() {
    std::vector<std::string> names;
    names.reserve(corpora.size());
    for (const Corpus& known : corpora) names.emplace_back(known.name);
    return names;
}

std::filesystem::path corpora_folder() {
    if (auto folder = from_environment("STRINGLAB_CORPORA"); !folder.empty()) return folder;
    const auto cache = from_environment("XDG_CACHE_HOME");
    return (cache.empty() ? from_environment("HOME") / ".cache" : cache) / "stringlab" / "corpora";
}

std::filesystem::path corpus_file(std::string_view name) {
    return corpora_folder() / find(name).file;
}

std::filesystem::path present_corpus_file(std::string_view name) {
    std::filesystem::path file = corpus_file(name);
    if (std::filesystem::exists(file)) return file;
    throw Unavailable(fmt::format(
        "corpus {} is missing; `stringlab corpora --fetch` gets {} from the Debian package {}",
        name, find(name).file, find(name).package));
}

const files::SymbolText& corpus(std::string_view name) {
    static std::mutex mutex;
    static std::map<std::string_view, files::SymbolText> loaded;
    const Corpus& wanted = find(name);
    const std::lock_guard lock(mutex);
    const auto found = loaded.find(wanted.name);
    return (found != loaded.end() ? found : loaded.emplace(wanted.name, load(wanted)).first)
        ->second;
}

std::string to_german28(std::string_view latin1) {
    std::string text;
    for (const char symbol : latin1) {
        const std::string letters = spelled_out(static_cast<unsigned char>(symbol));
        text += letters;
        if (letters.empty() && !text.empty() && text.back() != ' ') text += ' ';
    }
    return text;
}

}  // namespace stringlab::generators
