#include "harness/explain/page.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "harness/explain/explanation.hpp"
#include "harness/explain/script_json.hpp"

namespace stringlab {

std::string SteppingPage::html() const {
    using script_json::list;
    using script_json::symbols;
    using script_json::words;
    const auto pair = [](const auto& entry) {
        return fmt::format("[{},{}]", entry.first, static_cast<std::uint32_t>(entry.second));
    };
    const auto parameter = [](const auto& entry) {
        return fmt::format("[{},{}]", words(entry.first), words(entry.second));
    };
    constexpr std::array forms{"one", "many", "pair", "string"};
    const AnswerShape& shape = problem->answer;
    // The index of the field that has the meaning, or −1.
    const auto index_of = [&](Field::Meaning meaning) {
        const Field* field = shape.find(meaning);
        return field == nullptr ? -1 : field - shape.fields.data();
    };
    const std::string data = fmt::format(
        R"({{"form":"{}","notation":{},"fields":{},"list":{},"search":{},)"
        R"("fieldOf":{{"start":{},"end":{},"pattern":{}}},"patterns":{},"text":{},)"
        R"("parameters":{},"characters":{},"note":{},"runs":[{}]}})",
        forms.at(static_cast<std::size_t>(problem->form)), problem->spell != nullptr,
        list(shape.names(), words), shape.kind == AnswerShape::Kind::list, problem->is_search,
        index_of(Field::Meaning::start), index_of(Field::Meaning::end),
        index_of(Field::Meaning::pattern), list(input.patterns, symbols), symbols(input.text),
        list(parameters_shown(*problem, input.parameters), parameter), list(characters, pair),
        words(note), fmt::join(runs, ",\n"));
    return fmt::format(
        "{}<script id=\"data\" "
        "type=\"application/json\">{}</script>\n<script>\n{}{}{}{}</script>\n",
        page_file("head.html"), data, page_file("frames.js"), page_file("graph.js"),
        page_file("panel.js"), page_file("player.js"));
}

}  // namespace stringlab
