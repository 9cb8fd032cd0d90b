#include "harness/worst_case/candidates.hpp"

#include <algorithm>
#include <array>

#include "generators/words.hpp"

namespace stringlab {
namespace {

enum Family : std::size_t {
    run,
    pairs,
    triples,
    fibonacci,
    thue_morse,
    de_bruijn,
    random,
    families
};
enum Flaw : std::size_t { none, last, first, middle, flaws };
enum Text : std::size_t { same_word, other_symbol, pattern_repeated, flaw_repeated, texts };

/// Changes repeat factors of up to about twice the pattern's length, or twice this if there is
/// none.
constexpr std::size_t length_without_a_pattern = 16;

/// Where the start with this index has one symbol changed; outside the string for no flaw.
std::size_t place_of_flaw(std::size_t index, std::size_t length) {
    return std::array<std::size_t, flaws>{length, length - 1, 0, length / 2}[index % flaws];
}

}  // namespace

Candidates::Candidates(const WorstCaseRequest& request, const Problem& problem)
    : request_(request),
      wildcards_(problem.spell != nullptr),
      one_string_(problem.form == Form::one_string),
      random_(request.seed, "worst case") {}

std::size_t Candidates::starts() const {
    return std::size_t{families} * flaws * texts + (request_.start ? 1 : 0);
}

std::string Candidates::word(std::size_t family, std::size_t length) {
    const std::string& symbols = request_.symbols;
    if (symbols.size() == 1 || family == run)
        return generators::periodic(symbols.substr(0, 1), length);
    if (family == de_bruijn) return generators::de_bruijn(symbols, length);
    if (family == random) return generators::uniform(symbols, length, random_);
    std::string binary = family == fibonacci ? generators::fibonacci(length)
                         : family == thue_morse
                             ? generators::thue_morse(length)
                             : generators::periodic(family == pairs ? "ab" : "aab", length);
    for (char& symbol : binary) symbol = symbols[symbol - 'a'];
    return binary;
}

std::string Candidates::changed_at(std::string string, std::size_t at) const {
    const std::string& symbols = request_.symbols;
    if (at < string.size()) string[at] = symbols[(symbols.find(string[at]) + 1) % symbols.size()];
    return string;
}

/// Without a pattern to vary, the starts take the word with its symbols in each rotation.
std::string Candidates::lone_text(std::size_t index) {
    const std::string& symbols = request_.symbols;
    const std::size_t rotation = index / flaws % texts;
    std::string text = word(index / flaws / texts, request_.n);
    for (char& symbol : text) symbol = symbols[(symbols.find(symbol) + rotation) % symbols.size()];
    return changed_at(std::move(text), place_of_flaw(index, request_.n));
}

Candidate Candidates::start(std::size_t index) {
    const std::size_t m = request_.m;
    const std::size_t n = request_.n;
    if (request_.start && index-- == 0) {
        return {request_.start->patterns, request_.start->text,
                std::vector<bool>(wildcards_ ? m : 0)};
    }
    const std::size_t family = index / flaws / texts;
    if (one_string_) return {{""}, lone_text(index)};
    const std::size_t text = m == 0 ? same_word : index / flaws % texts;
    const std::string plain = word(family, m);
    const std::string flawed = changed_at(plain, place_of_flaw(index, m));

    Candidate candidate;
    candidate.patterns.assign(request_.z, text == flaw_repeated ? plain : flawed);
    candidate.any.assign(wildcards_ ? m : 0, false);
    if (text == same_word) {
        candidate.text = word(family, n);
    } else if (text == other_symbol) {
        candidate.text.assign(n, request_.symbols.back());
    } else {
        candidate.text = generators::periodic(flawed, n);
    }
    return candidate;
}

void Candidates::change(Candidate& candidate) {
    std::string& pattern = candidate.patterns[random_.below(candidate.patterns.size())];
    if (!candidate.any.empty() && random_.chance(0.2)) {
        const std::size_t stride = random_.chance(0.5) ? pattern.size() : 2 + random_.below(3);
        const bool value = random_.chance(0.5);
        for (std::size_t j = random_.below(stride); j < pattern.size(); j += stride) {
            candidate.any[j] = value;
        }
    } else if (one_string_ || random_.chance(0.5)) {
        change_string(candidate.text, pattern);
    } else {
        change_string(pattern, candidate.text);
        // A new pattern seldom pays until the text follows it.
        if (random_.chance(0.3)) change_string(candidate.text, pattern);
    }
}

void Candidates::change_string(std::string& string, const std::string& other) {
    if (string.empty()) return;
    const std::size_t at = random_.below(string.size());
    const char symbol = request_.symbols[random_.below(request_.symbols.size())];
    const std::size_t m = one_string_ ? length_without_a_pattern : request_.m;
    const std::size_t span = 1 + random_.below(2 * m + 2);
    const std::string& donor = other.empty() || random_.chance(0.5) ? string : other;
    const std::string factor =
        donor.substr(random_.chance(0.5) ? 0 : random_.below(donor.size()), span);
    const std::size_t length = string.size();
    switch (random_.below(7)) {
        case 0:
            string = generators::periodic(factor, length);
            break;
        case 1:
            string = generators::periodic(factor + symbol, length);
            break;
        case 2:
            string.replace(at, factor.size(), factor).resize(length);
            break;
        case 3:
            string.insert(at, 1, symbol).pop_back();
            break;
        case 4:
            string.erase(at, 1).push_back(symbol);
            break;
        case 5:
            for (std::size_t i = at % span; i < length; i += span) string[i] = symbol;
            break;
        default:
            string[at] = symbol;
    }
}

}  // namespace stringlab
