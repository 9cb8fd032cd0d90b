#include "generators/workload.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "generators/corpora.hpp"
#include "generators/patterns.hpp"

namespace stringlab::generators {
namespace {

using Patterns = std::vector<std::string>;

Text one_record(std::string symbols) {
    const std::size_t n = symbols.size();
    return {std::move(symbols), {n}};
}

/// The texts of a corpus or file are spread evenly from its start to its end.
Text window_of(const files::SymbolText& whole, const Recipe& recipe, std::size_t index) {
    const std::size_t n = recipe.n.value_or(whole.symbols.size());
    if (n > whole.symbols.size()) {
        throw Unavailable(fmt::format("the source has only {} symbols", whole.symbols.size()));
    }
    const std::size_t start =
        index * (whole.symbols.size() - n) / std::max<std::size_t>(1, recipe.texts - 1);
    Text text{whole.symbols.substr(start, n), {}};
    const auto& ends = whole.record_ends;
    for (auto end = std::upper_bound(ends.begin(), ends.end(), start);
         end != ends.end() && *end < start + n; ++end) {
        text.record_ends.push_back(*end - start);
    }
    text.record_ends.push_back(n);
    return text;
}

Text make_text(const Source& source, const Recipe& recipe, std::size_t index) {
    Random random(recipe.seed, fmt::format("text {}", index));
    const files::SymbolText* whole = source.whole();
    if (whole != nullptr && !recipe.pair) return window_of(*whole, recipe, index);
    const std::size_t n = recipe.n ? *recipe.n : whole->symbols.size();
    return one_record(index == 0 && whole == nullptr ? source.text(n, random)
                                                     : source.sample(n, random));
}

Patterns draw_words(const Source& source, const Recipe& recipe, std::size_t trials,
                    Random& random) {
    Patterns pool;
    for (const std::string& word : *recipe.given) {
        std::string symbols = source.encode(word);
        if (!recipe.m || symbols.size() == *recipe.m) pool.push_back(std::move(symbols));
    }
    if (pool.size() < recipe.z) {
        throw Unavailable(fmt::format("the word list has only {} words{}", pool.size(),
                                      recipe.m ? " of that length" : ""));
    }
    Patterns words;
    for (std::size_t i = 0; i < trials * recipe.z; ++i) {
        const std::size_t place = i % recipe.z;
        std::swap(pool[place], pool[place + random.below(pool.size() - place)]);
        words.push_back(pool[place]);
    }
    return words;
}

/// A copy of the text's m symbols from `start`.
std::string with_errors(std::string_view text, std::size_t start, std::size_t m,
                        std::string_view symbols, const Recipe& recipe, Random& random) {
    const auto fitted = [&](std::string copy) {
        if (!recipe.m) return copy;
        // Back to m symbols: cut the end, or go on as the text does.
        for (std::size_t next = start + m; copy.size() < m; ++next)
            copy += text[next % text.size()];
        copy.resize(m);
        return copy;
    };
    const std::string_view factor = text.substr(start, m);
    std::string copy = fitted(mutate(factor, recipe.error_rate, symbols, recipe.indels, random));
    while (recipe.patterns == PatternKind::damaged && copy == factor) {
        const std::size_t at = random.below(m);
        copy = fitted(
            copy.replace(at, 1, mutate(factor.substr(at, 1), 1, symbols, recipe.indels, random)));
    }
    return copy;
}

/// The patterns of all trials on one text, z after z, not yet in the problem's notation.
Patterns draw_patterns(const Source& source, const Text& text, const Recipe& recipe,
                       std::size_t trials, Random& random) {
    if (recipe.patterns == PatternKind::words) return draw_words(source, recipe, trials, random);
    Patterns patterns(trials * recipe.z);
    if (recipe.patterns == PatternKind::listed) {
        for (std::size_t i = 0; i < patterns.size(); ++i) {
            patterns[i] = source.encode((*recipe.given)[i % recipe.z]);
        }
        return patterns;
    }
    if (recipe.m == 0U) return patterns;
    const std::size_t m = recipe.m.value_or(text.symbols.size());
    if (recipe.patterns == PatternKind::random || recipe.patterns == PatternKind::absent) {
        for (std::string& pattern : patterns) pattern = source.sample(m, random);
        if (recipe.patterns == PatternKind::absent) make_absent(patterns, text.symbols, random);
        return patterns;
    }
    const FactorStarts starts(text.record_ends, m);
    const std::string symbols = symbols_of(text.symbols);
    for (std::string& pattern : patterns) {
        const std::size_t start = starts.draw(random);
        pattern = text.symbols.substr(start, m);
        if (recipe.patterns == PatternKind::motifs)
            pattern = motif_around(pattern, symbols, random);
        if (has_errors(recipe.patterns)) {
            pattern = with_errors(text.symbols, start, m, symbols, recipe, random);
        }
    }
    return patterns;
}

void spell_out(Patterns& patterns, const Recipe& recipe, Random& random) {
    if (!recipe.spell) return;
    for (std::string& pattern : patterns) {
        pattern =
            recipe.spell(pattern, wildcard_positions(pattern.size(), recipe.wildcards, random));
    }
}

}  // namespace

Workload make_workload(const Source& source, const Recipe& recipe) {
    Workload workload;
    const std::size_t texts = recipe.pair ? recipe.trials : recipe.texts;
    for (std::size_t index = 0; index < texts; ++index) {
        const Text& text = workload.texts.emplace_back(make_text(source, recipe, index));
        const std::size_t trials = (index + 1) * recipe.trials / texts - workload.trials.size();
        Random random(recipe.seed, fmt::format("patterns {}", index));
        Patterns patterns = draw_patterns(source, text, recipe, trials, random);
        if (recipe.patterns != PatternKind::motifs && recipe.patterns != PatternKind::listed) {
            spell_out(patterns, recipe, random);
        }
        for (auto first = patterns.begin(); first != patterns.end(); first += recipe.z) {
            workload.trials.push_back({Patterns(first, first + recipe.z), index});
        }
    }
    return workload;
}

Workload make_workload(WorstCase input, const Recipe& recipe) {
    Random random(recipe.seed, "wildcards");
    if (!input.in_notation) spell_out(input.patterns, recipe, random);
    return single_trial(std::move(input.patterns), std::move(input.text));
}

Workload single_trial(std::vector<std::string> patterns, std::string text) {
    Workload workload;
    workload.texts.push_back(one_record(std::move(text)));
    workload.trials.push_back({std::move(patterns), 0});
    return workload;
}

}  // namespace stringlab::generators
