#include "tools/distance/distance.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "cli/frame/command.hpp"
#include "cli/frame/reading.hpp"
#include "files/document.hpp"
#include "files/unicode.hpp"
#include "harness/json/node.hpp"
#include "tools/distance/rows.hpp"
#include "tools/distance/sides.hpp"
#include "tools/word.hpp"

namespace stringlab::cli {
namespace {

/// As a case's costs, but a symbol is a character. Sequences are read in upper case.
void read_character_costs(const Node& object, const files::ReadOptions& reading,
                          const tools::Sides& sides, tools::Comparison& comparison) {
    const auto price = [](const Node& node) {
        return static_cast<std::uint32_t>(node.whole(0, Costs::largest));
    };
    const auto symbol = [&](const Node& node) {
        const std::string text = tools::decoded_word(node.bytes(), reading);
        std::u32string symbols =
            tools::symbols_of(sides.sequences ? files::upper_cased(text) : text, reading.bytes);
        if (symbols.size() > 1) node.refuse("this is more than one symbol; give one, or \"\"");
        return sides.u_as_t && symbols == U"U" ? U"T" : symbols;
    };
    object.allow_only({"replace", "insert", "delete", "except"});
    if (const auto cost = object.find("replace")) comparison.costs.replace = price(*cost);
    if (const auto cost = object.find("insert")) comparison.costs.insert = price(*cost);
    if (const auto cost = object.find("delete")) comparison.costs.remove = price(*cost);
    const auto exceptions = object.find("except");
    for (const Node& exception : exceptions ? exceptions->items() : std::vector<Node>()) {
        const std::vector<Node> parts = exception.items();
        if (parts.size() != 3) exception.refuse(R"(give from, to and cost, as in ["ä", "a", 0])");
        comparison.exceptions.push_back({symbol(parts[0]), symbol(parts[1]), price(parts[2])});
    }
}

Exit distance(const Arguments& arguments) {
    const std::vector<std::string>& operands = arguments.operands();
    if (operands.size() != 2) {
        throw std::invalid_argument(
            "distance takes two words, or two files with --files; see --help");
    }
    const files::ReadOptions reading = reading_of(arguments);
    tools::Comparison comparison{
        .measure = tools::Measure(arguments.choice("measure", tools::measure_names()).value_or(0)),
        .align = arguments.has("align"),
        .algorithms = arguments.all("algorithm")};
    comparison.q = arguments.whole("q", 1).value_or(comparison.q);
    if (arguments.has("q") && comparison.measure != tools::Measure::qgram) {
        throw std::invalid_argument("-q is the length of a q-gram; add --measure qgram");
    }
    if (arguments.has("costs") && comparison.measure != tools::Measure::edit) {
        throw std::invalid_argument("only the edit distance has prices; drop --costs or --measure");
    }
    if (reading.ungap && !arguments.has("files")) {
        throw std::invalid_argument("--ungap is for files of sequences; add --files");
    }
    if (arguments.has("files") && operands[0] == "-" && operands[1] == "-") {
        throw std::invalid_argument("standard input can be read only once; name a file");
    }
    const auto word = [&](const std::string& operand) {
        return tools::symbols_of(tools::decoded_word(operand, reading), reading.bytes);
    };
    tools::Sides sides = arguments.has("files")
                             ? tools::read_sides(operands[0], operands[1], reading)
                             : tools::Sides{word(operands[0]), word(operands[1])};
    comparison.a = std::move(sides.a);
    comparison.b = std::move(sides.b);
    if (const auto costs = arguments.text("costs")) {
        try {
            const bool written_out = costs->find_first_of("{:") != std::string::npos;
            read_character_costs(Node::parse(written_out ? *costs : files::read_document(*costs)),
                                 reading, sides, comparison);
        } catch (const std::invalid_argument& fault) {
            throw std::invalid_argument(fmt::format("--costs: {}", fault.what()));
        }
    }
    fmt::print("{}", tools::result_text(comparison, tools::compare(comparison), reading.bytes,
                                        tools::Display::of_standard_output()));
    return fine;
}

const Registered distance_command({
    .name = "distance",
    .order = 120,
    .summary = "measure how far apart two words or files are",
    .operands = "A B",
    .options = with_reading_options({
        {"files", "", "A and B name files; - is standard input"},
        {"measure", "NAME", "edit (the default), hamming, qgram, lcs or lcf"},
        {"q,q", "N", "the length of a q-gram; 2 by default"},
        {"costs", "JSON", "prices of edits, as in {\"replace\": 2}, or a file with them"},
        {"align", "", "show the alignment as two rows"},
        {"algorithm", "GLOB", "use the fastest of these algorithms; may repeat", true},
    }),
    .example = "stringlab distance --align ducktales ducttape",
    .run = distance,
});

}  // namespace
}  // namespace stringlab::cli
