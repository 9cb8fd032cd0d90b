#include "generators/patterns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>
#include <unordered_set>

#include "generators/corpora.hpp"
#include "generators/words.hpp"

namespace stringlab::generators {
namespace {

char any_of(std::string_view symbols, Random& random) {
    return symbols[random.below(symbols.size())];
}

char other_than(char symbol, std::string_view symbols, Random& random) {
    if (symbols.size() < 2) return static_cast<char>(symbol + 1);
    const char other = any_of(symbols.substr(1), random);
    return other == symbol ? symbols[0] : other;
}

/// Those of `candidates` that occur in the text; all have the same length.
std::vector<std::string*> occurring(std::vector<std::string*> candidates, std::string_view text) {
    if (candidates.size() <= 16) {
        std::erase_if(candidates, [&](std::string* pattern) {
            return text.find(*pattern) == std::string_view::npos;
        });
        return candidates;
    }
    std::unordered_set<std::string_view> unseen;
    for (const std::string* pattern : candidates) unseen.insert(*pattern);
    const std::size_t m = candidates.front()->size();
    for (std::size_t start = 0; start + m <= text.size() && !unseen.empty(); ++start) {
        unseen.erase(text.substr(start, m));
    }
    std::erase_if(candidates, [&](std::string* pattern) { return unseen.contains(*pattern); });
    return candidates;
}

bool is_capital(char symbol) { return symbol >= 'A' && symbol <= 'Z'; }

}  // namespace

std::string symbols_of(std::string_view text) {
    std::array<bool, 256> seen{};
    for (const char symbol : text) seen[static_cast<unsigned char>(symbol)] = true;
    std::string symbols;
    for (std::size_t byte = 0; byte < seen.size(); ++byte) {
        if (seen[byte]) symbols += static_cast<char>(byte);
    }
    return symbols;
}

std::string mutate(std::string_view original, double rate, std::string_view symbols, bool indels,
                   Random& random) {
    std::string copy;
    for (const char symbol : original) {
        if (!random.chance(rate)) {
            copy += symbol;
            continue;
        }
        const std::uint64_t error = indels ? random.below(3) : 0;
        if (error == 0) copy += other_than(symbol, symbols, random);
        if (error == 1) copy += {any_of(symbols, random), symbol};
    }
    return copy;
}

void make_absent(std::vector<std::string>& patterns, std::string_view text, Random& random) {
    constexpr int tries = 16;
    const std::string symbols = symbols_of(text);
    std::vector<std::string*> present;
    present.reserve(patterns.size());
    for (std::string& pattern : patterns) present.push_back(&pattern);
    for (int round = 0; !(present = occurring(present, text)).empty(); ++round) {
        const std::string all = alphabet(256);
        const std::size_t foreign = all.find_first_not_of(symbols);
        if (round == tries && foreign == std::string::npos) {
            throw Unavailable("the text holds every pattern that was tried; use a larger m");
        }
        for (std::string* pattern : present) {
            char& symbol = (*pattern)[random.below(pattern->size())];
            symbol = round < tries ? other_than(symbol, symbols, random) : all[foreign];
        }
    }
}

std::vector<bool> wildcard_positions(std::size_t m, std::size_t count, Random& random) {
    std::vector<std::size_t> order(m);  // 1, 2, …, m − 1, 0
    for (std::size_t i = 0; i < m; ++i) order[i] = (i + 1) % m;
    const std::size_t inner = m < 2 ? 0 : m - 2;
    std::vector<bool> marked(m);
    for (std::size_t i = 0; i < std::min(count, m); ++i) {
        if (i < inner) std::swap(order[i], order[i + random.below(inner - i)]);
        marked[order[i]] = true;
    }
    return marked;
}

std::string motif_around(std::string_view factor, std::string_view symbols, Random& random) {
    std::string residues(symbols);
    std::erase_if(residues, [](char symbol) { return !is_capital(symbol) || symbol == 'X'; });
    if (residues.size() < 2 || !std::all_of(factor.begin(), factor.end(), is_capital)) {
        throw Unavailable("motifs need a text of capital letters, such as the corpus protein");
    }
    std::string motif;
    for (std::size_t at = 0; at < factor.size(); ++at) {
        const char residue = factor[at];
        const std::uint64_t kind = random.below(10);
        if (at > 0) motif += '-';
        if (residue == 'X') {
            motif += 'x';
        } else if (kind < 3 && at > 0 && at + 1 < factor.size()) {
            const std::size_t gap =
                1 + random.below(std::min<std::size_t>(4, factor.size() - 1 - at));
            motif += kind == 0 ? fmt::format("x({},{})", gap, gap + 2) : fmt::format("x({})", gap);
            at += gap - 1;
        } else if (kind == 3) {
            motif += fmt::format("{{{}}}", other_than(residue, residues, random));
        } else if (kind == 4 || kind == 5) {
            const std::set members{residue, any_of(residues, random), any_of(residues, random)};
            motif += '[' + std::string(members.begin(), members.end()) + ']';
        } else {
            motif += residue;
        }
    }
    return motif;
}

}  // namespace stringlab::generators
