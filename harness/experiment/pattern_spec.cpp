#include "harness/experiment/pattern_spec.hpp"

#include <algorithm>

#include "files/pattern_list.hpp"
#include "files/unicode.hpp"
#include "generators/corpora.hpp"

namespace stringlab {
namespace {

using generators::PatternKind;
using Strings = std::vector<std::string>;

const Strings drawn_kinds{"sampled", "random", "absent", "planted", "motifs", "damaged"};

PatternSpec listed(const Node& node, const Problem& problem, const Parameters& parameters) {
    Strings patterns;
    for (const Node& pattern : node.one_or_more()) patterns.push_back(pattern.text());
    if (patterns.size() > 1 && problem.form != Form::many_patterns) node.refuse("give one pattern");
    try {
        validate(problem, query_of(patterns, parameters), patterns[0].size());
    } catch (const std::invalid_argument& error) {
        node.refuse(error.what());
    }
    return {PatternKind::listed, std::make_shared<Strings>(std::move(patterns))};
}

/// `{"list": {"NAME": PATTERN, …}}` or `{"list": [PATTERN, …]}` gives a cell a pattern, unless the
/// problem takes the whole list at once.
void add_listed(const Node& list, const Problem& problem, const Parameters& parameters,
                std::vector<PatternSpec>& specs) {
    if (list.is_object()) {
        if (list.keys().empty()) list.refuse("give at least one pattern");
        for (const std::string& name : list.keys()) {
            specs.push_back(listed(list[name], problem, parameters));
            specs.back().params = {{"pattern", name}};
        }
    } else if (problem.form == Form::many_patterns) {
        specs.push_back(listed(list, problem, parameters));
    } else {
        for (const Node& pattern : list.one_or_more()) {
            specs.push_back(listed(pattern, problem, parameters));
            specs.back().params = {{"pattern", specs.back().given->front()}};
        }
    }
}

/// Throws generators::Unavailable for a missing corpus.
files::PatternList read_word_list(const Node& entry, const std::filesystem::path& folder) {
    entry.allow_only({"corpus", "file", "format", "encoding"});
    const auto corpus = entry.find("corpus");
    if (corpus ? entry.keys().size() > 1 : !entry.find("file")) {
        entry.refuse(R"(give {"corpus": NAME} or {"file": PATH})");
    }
    // A source composes its patterns if it has composed its text.
    files::ListOptions options{.format_option = R"("format")", .compose = false};
    files::ReadOptions reading;
    std::filesystem::path file;
    if (corpus) {
        const Strings& names = generators::corpus_names();
        file = generators::present_corpus_file(names[corpus->choice(names)]);
    } else {
        file = folder / entry["file"].text();
    }
    if (const auto format = entry.find("format")) {
        options.format = static_cast<files::ListFormat>(format->choice(files::format_names()));
    }
    if (const auto encoding = entry.find("encoding")) reading.encoding = encoding->text();
    try {
        return files::read_patterns({file}, options, reading);
    } catch (const std::exception& error) {
        entry.refuse(error.what());
    }
}

/// Sequences are spelled as in a `file` source.
Strings read_words(const Node& entry, const std::filesystem::path& folder) {
    files::PatternList list = read_word_list(entry, folder);
    if (list.format == files::ListFormat::prosite) {
        entry.refuse(
            R"(the file holds PROSITE motifs, and words are literal; give them as a "list")");
    }
    Strings words;
    words.reserve(list.patterns.size());
    for (files::Pattern& pattern : list.patterns) {
        if (pattern.sequence) pattern.text = files::upper_cased(files::residues_of(pattern));
        if (pattern.text.empty())
            entry.refuse(pattern.place + ": this record is empty; take it out");
        words.push_back(std::move(pattern.text));
    }
    return words;
}

PatternSpec words(const Node& entry, const std::filesystem::path& folder) {
    try {
        return {PatternKind::words, std::make_shared<Strings>(read_words(entry, folder))};
    } catch (const generators::Unavailable& reason) {
        return {.kind = PatternKind::words, .missing = reason.what()};
    }
}

void check_other_keys(const Settings& settings, const Problem& problem, Syntax syntax,
                      const std::vector<PatternSpec>& specs) {
    const auto uses = [&](PatternKind kind) {
        return std::any_of(specs.begin(), specs.end(),
                           [&](const PatternSpec& spec) { return spec.kind == kind; });
    };
    if (uses(PatternKind::planted) || uses(PatternKind::damaged)) {
        settings.require("error_rate");
    } else {
        settings.forbid("error_rate", R"(only "planted" and "damaged" patterns have errors)");
    }
    if (uses(PatternKind::motifs) && syntax != Syntax::prosite) {
        settings["patterns"].refuse(R"(motifs need a problem with "syntax": "prosite")");
    }
    if (uses(PatternKind::listed)) {
        for (const char* key : {"m", "z", "wildcards"}) {
            settings.forbid(key, "listed patterns are used as they stand");
        }
    } else if (!uses(PatternKind::words) && problem.form != Form::pair) {
        settings.require("m");
    }
}

}  // namespace

std::vector<PatternSpec> read_pattern_specs(const Settings& settings, const Problem& problem,
                                            const Parameters& parameters,
                                            const std::filesystem::path& folder) {
    std::vector<PatternSpec> specs;
    if (!settings.find("patterns")) {
        // Of two strings, one that is sampled from the other would equal it.
        specs.push_back({problem.form == Form::pair ? PatternKind::random : PatternKind::sampled});
    }
    for (const Node& value : settings.values("patterns")) {
        if (!value.is_object()) {
            specs.push_back({static_cast<PatternKind>(value.choice(drawn_kinds))});
        } else {
            value.allow_only({"words", "list"});
            if (value.keys().size() != 1) value.refuse(R"(give either "words" or "list")");
            if (const auto list = value.find("list")) add_listed(*list, problem, parameters, specs);
            if (const auto entry = value.find("words")) specs.push_back(words(*entry, folder));
        }
    }
    check_other_keys(settings, problem, parameters.syntax, specs);
    return specs;
}

}  // namespace stringlab
