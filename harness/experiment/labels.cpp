#include "harness/experiment/labels.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "algorithms/core/suggest.hpp"

namespace stringlab {

void separate_labels(std::vector<Cell>& cells) {
    std::set<std::string> taken;
    for (const Cell& cell : cells) taken.insert(cell.source.label);
    // By the label asked for, and then by identity.
    std::map<std::string, std::map<std::string, std::string>> given;
    for (Cell& cell : cells) {
        SourceSpec& source = cell.source;
        std::map<std::string, std::string>& namesakes = given[source.label];
        const auto [entry, is_new] = namesakes.try_emplace(source.identity, source.label);
        std::string& label = entry->second;
        if (is_new && namesakes.size() > 1) {
            for (std::size_t number = namesakes.size(); !taken.insert(label).second; ++number) {
                label = fmt::format("{}#{}", source.label, number);
            }
            source.notes.push_back(fmt::format(
                R"(different sources have the label {}, so a later one is called {}; a "name" gives it another)",
                in_quotes(source.label), in_quotes(label)));
        }
        source.label = label;
    }
}

void tell_notes(const Experiment& experiment) {
    std::set<std::string> told;
    for (const Cell& cell : experiment.cells) {
        for (const std::string& note : cell.source.notes) {
            if (told.insert(note).second) fmt::print(stderr, "{}: {}\n", experiment.name(), note);
        }
    }
}

}  // namespace stringlab
