#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/frame/alphabet.hpp"
#include "cli/frame/command.hpp"
#include "cli/frame/parameters.hpp"
#include "harness/cases/parameter_json.hpp"
#include "harness/measure/write_inputs.hpp"

namespace stringlab::cli {
namespace {

/// A number or an object if the word reads as one, else the word.
Json value_of(const std::string& word) {
    if (const auto digits = quoted_digits(word)) return *digits;
    const Json value = Json::parse(word, nullptr, false);
    return value.is_number() || value.is_object() ? value : Json(word);
}

Json source_of(const Arguments& arguments) {
    Json source = Json::object();
    for (const char* key : {"uniform", "de-bruijn", "frequencies"}) {
        if (const auto word = arguments.text(key)) source[key] = value_of(*word);
    }
    for (const char* key : {"periodic", "corpus", "file", "worst-case"}) {
        if (const auto word = arguments.text(key)) source[key] = *word;
    }
    for (const char* key : {"fibonacci", "thue-morse"}) {
        if (arguments.has(key)) source[key] = true;
    }
    if (source.size() != 1) {
        throw std::invalid_argument("give one source, such as --uniform 4 or --corpus german");
    }
    const std::optional<std::uint64_t> order = arguments.whole("markov");
    return order ? Json{{"markov", *order}, {"train", source}} : source;
}

std::string problem_of(const Arguments& arguments) {
    if (const auto problem = arguments.text("problem")) return *problem;
    const Algorithm* hardest_for =
        Catalog::built_in().find(arguments.text("worst-case").value_or(""));
    if (hardest_for != nullptr) return std::string(hardest_for->problem->name);
    return arguments.has("z") ? "multi" : arguments.has("k") ? "approximate" : "exact";
}

/// Those of other problems are added too, for the experiment to refuse.
void add_parameters(const Arguments& arguments, const Problem& problem, Json& definition) {
    for (const Parameter* any : Catalog::built_in().parameters()) {
        const Parameter* own = problem.parameter(any->name);
        if (const auto value = stated_option(arguments, own != nullptr ? *own : *any)) {
            definition[std::string(any->name)] = value->json();
        }
    }
}

/// The experiment whose one cell has the inputs that are asked for.
Json definition_of(const Arguments& arguments, InputView view) {
    Json definition{{"name", "generate"},
                    {"problem", problem_of(arguments)},
                    {"sources", source_of(arguments)},
                    {"trials", 1}};
    for (const char* key : {"n", "m", "z", "wildcards", "trials", "seed"}) {
        if (const auto number = arguments.whole(key)) definition[key] = *number;
    }
    const Problem& problem = Catalog::built_in().problem(problem_of(arguments));
    add_parameters(arguments, problem, definition);
    if (const auto rate = arguments.number("error-rate", 0, 1)) {
        definition["error_rate"] = *rate;
        definition["patterns"] = "planted";
    }
    if (const auto kind = arguments.text("patterns")) {
        definition["patterns"] = *kind;
        if (*kind == "words") definition["patterns"] = {{"words", {{"corpus", "german-words"}}}};
        if (*kind == "motifs") definition["syntax"] = "prosite";
    }
    // A text does not depend on the patterns, unless it is a worst case.
    const bool has_patterns =
        problem.form == Form::one_pattern || problem.form == Form::many_patterns;
    if (view == InputView::text && !arguments.has("worst-case") && has_patterns) {
        definition.emplace("m", 1);
        for (const Parameter* parameter : problem.parameters) {
            if (!parameter->required) continue;
            definition.emplace(std::string(parameter->name), value_to_json(parameter->value({})));
        }
    }
    return definition;
}

Exit generate(const Arguments& arguments) {
    const auto view =
        static_cast<InputView>(arguments.choice("write", {"text", "patterns", "cases"})
                                   .value_or(arguments.has("patterns") ? 1 : 0));
    const Experiment experiment = read_experiment(Node(definition_of(arguments, view)), "",
                                                  Catalog::built_in(), Profile::quick);
    if (experiment.cells.size() != 1) {
        throw std::invalid_argument(
            "--worst-case takes one algorithm or family, such as exact/kmp");
    }
    write_inputs(experiment.cells.front(), view, stdout);
    for (const char* option : {"uniform", "de-bruijn"}) tell_reading(arguments, option);
    return fine;
}

const Registered generate_command({
    .name = "generate",
    .order = 42,
    .summary = "write the text, patterns or cases that an experiment would use",
    .options = {{"uniform", "SIGMA",
                 "source: equally likely symbols; their number, or the symbols"},
                {"frequencies", "JSON", R"(source: symbols by weight, as {"a": 3, "b": 1})"},
                {"fibonacci", "", "source: the Fibonacci word"},
                {"thue-morse", "", "source: the Thue-Morse word"},
                {"de-bruijn", "SIGMA", "source: a de Bruijn sequence"},
                {"periodic", "WORD", "source: the word over and over"},
                {"corpus", "NAME", "source: a real corpus"},
                {"file", "FILE", "source: plain text, FASTA or FASTQ, gzip or not"},
                {"worst-case", "NAME", "source: the worst case of an algorithm, or a family"},
                {"markov", "ORDER", "a Markov source that is trained on the corpus or file"},
                {"write", "WHAT",
                 "text; patterns (the default with --patterns); or cases for solve"},
                {"problem", "NAME", "exact by default, multi with --z, approximate with --k"},
                {"patterns", "KIND", "sampled, random, absent, planted, damaged, motifs or words"},
                {"n", "N", "the text's length; a corpus or file is used whole without"},
                {"m", "M", "a pattern's length"},
                {"z", "Z", "patterns in a set"},
                {.group = parameter_options},
                {"wildcards", "N", "in each pattern"},
                {"error-rate", "SHARE", "of planted or damaged patterns, from 0 to 1"},
                {"trials", "N", "patterns, or sets of them; 1 by default"},
                {"seed", "N", "1 by default"}},
    .example = "stringlab generate --uniform ACGT --n 60",
    .run = generate,
});

}  // namespace
}  // namespace stringlab::cli
