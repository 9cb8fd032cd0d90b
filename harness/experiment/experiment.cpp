#include "harness/experiment/experiment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "files/document.hpp"
#include "harness/experiment/axes.hpp"
#include "harness/experiment/labels.hpp"
#include "harness/experiment/part.hpp"
#include "harness/experiment/stored_definition.hpp"

namespace stringlab {
namespace {

/// Refuses any key that is neither a setting nor one of `more`.
void allow_settings(const Node& object, const Catalog& catalog,
                    const std::vector<std::string>& more = {}) {
    std::vector<std::string> keys = Settings::keys(catalog);
    keys.insert(keys.end(), more.begin(), more.end());
    object.allow_only(keys);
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

/// Adds the object's keys, and in the full profile those of its "full", which take precedence.
void add_layers(const Node& object, const Catalog& catalog, Profile profile,
                std::vector<Node>& layers) {
    if (const auto full = object.find("full")) {
        allow_settings(*full, catalog);
        if (profile == Profile::full) layers.push_back(*full);
    }
    layers.push_back(object);
}

/// The settings of each part. An experiment without "parts" is its own only part.
std::vector<Settings> settings_of_parts(const Node& definition, const Catalog& catalog,
                                        Profile profile) {
    std::vector<Node> shared;
    add_layers(definition, catalog, profile, shared);
    const std::optional<Node> parts = definition.find("parts");
    if (!parts) return {Settings(shared)};
    std::vector<Settings> all;
    for (const Node& part : parts->one_or_more()) {
        allow_settings(part, catalog, {"full"});
        std::vector<Node> layers;
        add_layers(part, catalog, profile, layers);
        layers.insert(layers.end(), shared.begin(), shared.end());
        all.emplace_back(std::move(layers));
    }
    return all;
}

/// Where a problem's cells draw their patterns in several ways, each row says in which.
void name_pattern_kinds(std::vector<Cell>& cells) {
    constexpr std::array names{"sampled", "random",  "absent", "planted",
                               "motifs",  "damaged", "words",  "list"};
    std::map<const Problem*, std::set<generators::PatternKind>> kinds;
    for (const Cell& cell : cells) {
        if (!cell.source.is_worst_case()) kinds[cell.problem].insert(cell.recipe.patterns);
    }
    for (Cell& cell : cells) {
        if (cell.source.is_worst_case() || kinds[cell.problem].size() < 2) continue;
        cell.params.emplace_back("patterns", names[static_cast<std::size_t>(cell.recipe.patterns)]);
    }
}

/// Likewise where the texts are placed in several ways.
void name_placements(std::vector<Cell>& cells) {
    std::set<TextPlacement> placements;
    for (const Cell& cell : cells) {
        if (cell.measure.time) placements.insert(cell.measure.placement);
    }
    if (placements.size() < 2) return;
    for (Cell& cell : cells) {
        if (!cell.measure.time) continue;
        cell.params.emplace_back("placement",
                                 placement_names[static_cast<std::size_t>(cell.measure.placement)]);
    }
}

/// The algorithms that "ratio" compares are timed in full, however slow the screen finds them.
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
               !cell.source.is_worst_case();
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
    allow_settings(definition, catalog,
                   {"name", "question", "parts", "full", "show", "ratio", "$schema"});
    check_name(definition["name"]);
    check_presentation(definition);
    Experiment experiment{definition, {}};
    StoredDefinition stored(definition);
    for (const Settings& settings : settings_of_parts(definition, catalog, profile)) {
        const std::vector<Cell> cells = multiply_out(settings, folder, catalog, profile);
        if (!cells.empty()) stored.add_part(settings, cells.front());
        experiment.cells.insert(experiment.cells.end(), cells.begin(), cells.end());
        if (experiment.cells.size() > most_cells) {
            definition.refuse(fmt::format("over {} cells; split the experiment", most_cells));
        }
    }
    experiment.definition = stored.finish();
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
