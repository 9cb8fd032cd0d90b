#include "harness/experiment/labels.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "algorithms/core/suggest.hpp"

namespace stringlab {
namespace {

/// The first of LABEL#number, LABEL#(number + 1), … that is not taken.
std::string free_label(const std::string& label, std::size_t number,
                       const std::set<std::string>& taken) {
    while (taken.contains(fmt::format("{}#{}", label, number))) ++number;
    return fmt::format("{}#{}", label, number);
}

}  // namespace

void separate_labels(std::vector<Cell>& cells) {
    std::set<std::string> taken;
    for (const Cell& cell : cells) taken.insert(cell.source.label);
    // For each label that was asked for: the label that each source gets, by its identity.
    std::map<std::string, std::map<std::string, std::string>> given;
    for (Cell& cell : cells) {
        SourceSpec& source = cell.source;
        std::map<std::string, std::string>& labels = given[source.label];
        if (labels.empty()) {
            labels[source.identity] = source.label;
        } else if (!labels.contains(source.identity)) {
            const std::string label = free_label(source.label, labels.size() + 1, taken);
            taken.insert(label);
            labels[source.identity] = label;
            source.notes.push_back(fmt::format(
                R"(different sources have the label {}, so a later one is called {}; a "name" gives it another)",
                in_quotes(source.label), in_quotes(label)));
        }
        source.label = labels[source.identity];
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
