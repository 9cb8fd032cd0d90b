#include "harness/experiment/experiment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "files/document.hpp"
#include "harness/experiment/labels.hpp"
#include "harness/experiment/part.hpp"

namespace stringlab {
namespace {

std::vector<std::string> settings_and(const std::vector<std::string>& more) {
    std::vector<std::string> keys = Settings::keys();
    keys.insert(keys.end(), more.begin(), more.end());
    return keys;
}

/// The name becomes that of a file, beside claims.json.
void check_name(const Node& node) {
    const std::string name = node.text();
    const bool plain = std::none_of(name.begin(), name.end(), [](unsigned char symbol) {
        return symbol == '/' || symbol == '\\' || symbol < ' ';
    });
    if (!plain || name.empty() || name.size() > 100 || name[0] == '.' || name == "claims") {
        node.refuse(
            R"(give a file name of up to 100 bytes, with no slash or leading dot, other than "claims")");
    }
}

/// The keys that only the report reads.
void check_presentation(const Node& definition) {
    if (const auto question = definition.find("question")) question->text();
    if (const auto show = definition.find("show")) {
        for (const Node& view : show->one_or_more()) {
            view.choice({"lecture-table", "average-vs-worst", "bounds", "payoff", "memory"});
        }
    }
    const auto ratio = definition.find("ratio");
    if (!ratio) return;
    ratio->allow_only({"ours", "targets"});
    (*ratio)["ours"].text();
    for (const Node& target : (*ratio)["targets"].items()) {
        target.allow_only({"at_least", "lowest", "time", "where", "against", "job"});
        target["at_least"].number();
        if (const auto lowest = target.find("lowest")) lowest->number();
        if (const auto time = target.find("time")) time->choice({"search", "with-preparation"});
        if (const auto where = target.find("where")) where->keys();
        if (const auto job = target.find("job")) job->text();
        if (const auto against = target.find("against")) {
            for (const Node& rival : against->one_or_more()) rival.text();
        }
    }
}

void add_layers(const Node& object, Profile profile, std::vector<Node>& layers) {
    if (const auto full = object.find("full")) {
        full->allow_only(Settings::keys());
        if (profile == Profile::full) layers.push_back(*full);
    }
    layers.push_back(object);
}

/// Where a problem's cells draw their patterns in several ways, each row says in which.
void name_pattern_kinds(std::vector<Cell>& cells) {
    constexpr std::array names{"sampled", "random",  "absent", "planted",
                               "motifs",  "damaged", "words",  "list"};
    std::map<const Problem*, std::set<generators::PatternKind>> kinds;
    for (const Cell& cell : cells) {
        if (cell.source.kind != "worst-case") kinds[cell.problem].insert(cell.recipe.patterns);
    }
    for (Cell& cell : cells) {
        if (cell.source.kind == "worst-case" || kinds[cell.problem].size() < 2) continue;
        cell.params.emplace_back("patterns", names[static_cast<std::size_t>(cell.recipe.patterns)]);
    }
}

/// Likewise where the texts are placed in several ways.
void name_placements(std::vector<Cell>& cells) {
    std::set<TextPlacement> placements;
    for (const Cell& cell : cells) {
        if (cell.measure.time) placements.insert(cell.measure.placement);
    }
    for (Cell& cell : cells) {
        if (placements.size() < 2 || !cell.measure.time) continue;
        cell.params.emplace_back("placement",
                                 placement_names[static_cast<std::size_t>(cell.measure.placement)]);
    }
}

/// No screen drops an algorithm that the ratio names.
void spare_named(const Node& ratio, std::vector<Cell>& cells) {
    std::set<std::string> named{ratio["ours"].text()};
    for (const Node& target : ratio["targets"].items()) {
        if (const auto against = target.find("against")) {
            for (const Node& rival : against->one_or_more()) named.insert(rival.text());
        }
    }
    for (Cell& cell : cells) cell.measure.spared = named;
}

void refuse_repeats(const std::vector<Cell>& cells) {
    std::set<std::pair<const Algorithm*, std::string>> seen;
    for (const Cell& cell : cells) {
        for (const Algorithm* algorithm : cell.algorithms) {
            if (seen.emplace(algorithm, cell.name()).second) continue;
            throw std::invalid_argument(fmt::format(
                R"({} gets the cell {} twice; drop the repeat, or give one source a "name")",
                algorithm->name(), cell.name()));
        }
    }
}

}  // namespace

bool Experiment::lacks_corpus() const {
    return std::any_of(cells.begin(), cells.end(), [](const Cell& cell) {
        return cell.source.origin == SourceSpec::Origin::unavailable &&
               cell.source.kind != "worst-case";
    });
}

void Experiment::keep_only(const std::vector<const Algorithm*>& algorithms) {
    const std::set<const Algorithm*> kept(algorithms.begin(), algorithms.end());
    for (Cell& cell : cells) {
        std::erase_if(cell.algorithms, [&](const Algorithm* one) { return !kept.contains(one); });
    }
    std::erase_if(cells, [](const Cell& cell) { return cell.algorithms.empty(); });
}

Experiment read_experiment(const Node& definition, const std::filesystem::path& folder,
                           const Catalog& catalog, Profile profile) {
    definition.allow_only(
        settings_and({"name", "question", "parts", "full", "show", "ratio", "$schema"}));
    check_name(definition["name"]);
    check_presentation(definition);
    Experiment experiment{definition, {}};
    for (const std::optional<Node>& part : Settings({definition}).axis("parts")) {
        std::vector<Node> layers;
        if (part) {
            part->allow_only(settings_and({"full"}));
            add_layers(*part, profile, layers);
        }
        add_layers(definition, profile, layers);
        const std::vector<Cell> cells = multiply_out(Settings(layers), folder, catalog, profile);
        experiment.cells.insert(experiment.cells.end(), cells.begin(), cells.end());
        if (experiment.cells.size() > most_cells) {
            definition.refuse(fmt::format("over {} cells; split the experiment", most_cells));
        }
    }
    separate_labels(experiment.cells);
    name_pattern_kinds(experiment.cells);
    name_placements(experiment.cells);
    refuse_repeats(experiment.cells);
    if (const auto ratio = definition.find("ratio")) spare_named(*ratio, experiment.cells);
    return experiment;
}

Experiment read_experiment(const std::filesystem::path& file, const Catalog& catalog,
                           Profile profile) {
    const std::string document = files::read_document(file);
    try {
        return read_experiment(Node::parse(document), file.parent_path(), catalog, profile);
    } catch (const std::invalid_argument& error) {
        throw std::invalid_argument(file.string() + ": " + error.what());
    }
}

}  // namespace stringlab
