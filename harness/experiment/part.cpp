#include "harness/experiment/part.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "algorithms/core/suggest.hpp"
#include "harness/cases/case_json.hpp"
#include "harness/experiment/pattern_spec.hpp"

namespace stringlab {
namespace {

using generators::PatternKind;
using Origin = SourceSpec::Origin;

constexpr std::uint64_t longest_string = 2'000'000'000;
constexpr std::uint64_t most_patterns = 1'000'000;
constexpr std::uint64_t most_searches = 5'000'000;  ///< in a cell: trials times records
constexpr double most_input_bytes = 8e9;            ///< in a cell

/// Runs `read`, and puts the key before the message of any refusal.
auto at_key(const Node& node, const auto& read) {
    try {
        return read();
    } catch (const std::invalid_argument& error) {
        node.refuse(error.what());
    }
}

/// Empty without the key.
std::vector<std::string> read_families(const Settings& settings, const Problem& problem,
                                       const Catalog& catalog) {
    std::vector<std::string> known;
    for (const Algorithm& algorithm : catalog.algorithms()) {
        const std::string& family = algorithm.about.family;
        const bool is_new = std::count(known.begin(), known.end(), family) == 0;
        if (algorithm.problem == &problem && !family.empty() && is_new) known.push_back(family);
    }
    std::vector<std::string> families;
    for (const std::optional<Node>& node : settings.axis("family")) {
        if (!node) continue;
        const std::string& family = families.emplace_back(node->text());
        if (std::count(known.begin(), known.end(), family) > 0) continue;
        node->refuse(fmt::format("{} has no family {}; {}", problem.name, in_quotes(family),
                                 suggest(family, known)));
    }
    return families;
}

std::vector<const Algorithm*> read_algorithms(const Settings& settings, const Problem& problem,
                                              const Catalog& catalog) {
    const auto any_matches = [&](std::string_view key, const Algorithm& algorithm) {
        const auto globs = settings.axis(key);
        return std::any_of(globs.begin(), globs.end(), [&](const std::optional<Node>& glob) {
            return glob && matches_glob(glob->text(), algorithm.name());
        });
    };
    for (const std::optional<Node>& glob : settings.axis("algorithms")) {
        if (!glob) continue;
        const std::string text = glob->text();
        const auto matched = at_key(*glob, [&] { return catalog.select({text}); });
        if (std::none_of(matched.begin(), matched.end(),
                         [&](const Algorithm* one) { return one->problem == &problem; })) {
            glob->refuse(fmt::format("this solves another problem; use {}/...", problem.name));
        }
    }
    const std::vector<std::string> families = read_families(settings, problem, catalog);
    const auto taught = settings.find("taught");
    const auto selected = [&](const About& about) {
        if (!taught && families.empty()) return !settings.find("algorithms");
        if (about.kind == Kind::plugin) return true;  // it is there to be set against the others
        return (!taught || taught->flag() == about.taught) &&
               (families.empty() || std::count(families.begin(), families.end(), about.family) > 0);
    };
    const auto indexes = settings.find("indexes");
    std::vector<const Algorithm*> chosen;
    for (const Algorithm& algorithm : catalog.algorithms()) {
        if (indexes && !indexes->flag() && algorithm.indexes) continue;
        const bool wanted = selected(algorithm.about) || any_matches("algorithms", algorithm) ||
                            any_matches("if_built", algorithm);
        if (algorithm.problem == &problem && wanted && !any_matches("except", algorithm)) {
            chosen.push_back(&algorithm);
        }
    }
    for (const char* key : {"except", "indexes", "taught"}) {
        if (chosen.empty() && settings.find(key)) {
            settings[key].refuse("no algorithm is left; exclude fewer");
        }
    }
    return chosen;
}

void read_timing(const Settings& settings, Measure& measure) {
    if (!measure.time) {
        for (const char* key : {"rounds", "placement", "screen"}) {
            settings.forbid(key, R"(this concerns times, and "measure" has no "time")");
        }
        return;
    }
    measure.rounds = std::min(settings.whole("rounds", 5, 1, 1000), measure.repetitions);
    if (const auto factor = settings.find("screen")) {
        measure.screen = factor->number();
        if (measure.screen < 2) factor->refuse("give a factor of at least 2");
    }
}

Measure read_measure(const Settings& settings, Profile profile) {
    const bool full = profile == Profile::full;
    Measure measure{
        .time = true,
        .repetitions = settings.whole("repetitions", full ? 15 : 5, 1, 1000),
        .least_seconds =
            static_cast<double>(settings.whole("repetition_ms", full ? 50 : 2, 1, 10'000)) / 1000};
    if (const auto list = settings.find("measure")) {
        std::array<bool, 6> asked{};
        for (const Node& item : list->one_or_more()) {
            asked[item.choice({"counts", "time", "memchr", "exact", "floor", "distribution"})] =
                true;
        }
        if (asked[2] && !asked[1]) list->refuse(R"("memchr" is a time; add "time")");
        if ((asked[4] || asked[5]) && !asked[3]) {
            list->refuse(R"("floor" and "distribution" come from the analysis; add "exact")");
        }
        measure.counts = asked[0];
        measure.time = asked[1];
        measure.memchr = asked[2];
        measure.exact = asked[3];
        measure.floor = asked[4];
        measure.distribution = asked[5];
    }
    read_timing(settings, measure);
    return measure;
}

/// What all cells of the part share.
Cell common_cell(const Settings& settings, const Catalog& catalog, Profile profile) {
    const std::string name = settings["problem"].text();
    const Problem& problem = *at_key(settings["problem"], [&] { return &catalog.problem(name); });
    const std::map<std::string, bool> taken{{"z", problem.form == Form::many_patterns},
                                            {"k", problem.takes.k},
                                            {"q", problem.takes.q},
                                            {"syntax", problem.takes.syntax},
                                            {"costs", problem.takes.costs},
                                            {"wildcards", problem.spell != nullptr},
                                            {"texts", problem.form != Form::pair},
                                            {"m", !problem.equal_lengths}};
    for (const auto& [key, takes] : taken) {
        if (!takes) settings.forbid(key, "the problem " + name + " does not take this");
    }
    if (problem.takes.k) settings["k"];
    if (problem.takes.q) settings["q"];

    Cell cell{.problem = &problem,
              .algorithms = read_algorithms(settings, problem, catalog),
              .measure = read_measure(settings, profile)};
    if (const auto syntax = settings.find("syntax")) cell.parameters.syntax = read_syntax(*syntax);
    if (const auto costs = settings.find("costs")) {
        cell.parameters.costs = read_costs(*costs);
        at_key(*costs, [&] { validate(problem, query_of({"a"}, cell.parameters), 1); });
    }
    generators::Recipe& recipe = cell.recipe;
    recipe.trials = settings.whole("trials", 20, 1, 1'000'000);
    recipe.texts = std::min(settings.whole("texts", 1, 1, 1'000'000), recipe.trials);
    recipe.seed = settings.whole("seed", 1, 0, std::numeric_limits<std::uint64_t>::max());
    recipe.pair = problem.form == Form::pair;
    recipe.indels = problem.indels;
    if (problem.spell != nullptr) {
        recipe.spell = [spell = problem.spell, syntax = cell.parameters.syntax](
                           std::string_view literal, const std::vector<bool>& any) {
            return spell(literal, any, syntax);
        };
    }
    return cell;
}

/// Replaces each cell by one copy for each value; `apply` returns false to keep the cell as it
/// was, once, because the values do not concern it.
void multiply(std::vector<Cell>& cells, const auto& values, const auto& apply) {
    if (cells.size() * values.size() > most_cells) {
        throw std::invalid_argument(
            fmt::format("the lists give over {} cells; split the experiment", most_cells));
    }
    std::vector<Cell> product;
    for (const Cell& cell : cells) {
        for (const auto& value : values) {
            if (!apply(product.emplace_back(cell), value)) break;
        }
    }
    cells = std::move(product);
}

void multiply_by(std::vector<Cell>& cells, const Settings& settings, const char* key,
                 std::uint64_t least, std::uint64_t most, void (*set)(Cell&, std::size_t)) {
    multiply(cells, settings.axis(key), [&](Cell& cell, const std::optional<Node>& node) {
        if (!node) return false;
        set(cell, node->whole(least, most));
        cell.params.emplace_back(key, node->number());
        return true;
    });
}

bool is_worst_case(const Cell& cell) { return cell.source.kind == "worst-case"; }

bool apply_patterns(Cell& cell, const PatternSpec& spec) {
    if (is_worst_case(cell)) return false;
    cell.recipe.patterns = spec.kind;
    cell.recipe.given = spec.given;
    if (spec.kind == PatternKind::listed) cell.recipe.z = spec.given->size();
    cell.params.insert(cell.params.end(), spec.params.begin(), spec.params.end());
    if (!spec.missing.empty()) {
        cell.source.origin = Origin::unavailable;
        cell.source.reason = spec.missing;
    }
    return true;
}

bool apply_error_rate(Cell& cell, const std::optional<Node>& rate) {
    if (!generators::has_errors(cell.recipe.patterns)) return false;
    cell.recipe.error_rate = rate->number();
    if (rate->number() < 0 || rate->number() > 1) rate->refuse("give a share from 0 to 1");
    cell.params.emplace_back("error_rate", rate->number());
    return true;
}

/// Gives n to a cell that takes its corpus or file whole, and refuses one that is too large.
void settle_size(Cell& cell, const Settings& settings) {
    const generators::Recipe& recipe = cell.recipe;
    if (cell.source.origin == Origin::unavailable) return;
    const files::SymbolText* whole = cell.source.source ? cell.source.source->whole() : nullptr;
    if (whole == nullptr) settings["n"];
    if (is_worst_case(cell) && !recipe.pair) settings["m"];
    const auto n = static_cast<double>(recipe.n ? *recipe.n : whole->symbols.size());
    if (!recipe.n) cell.params.insert(cell.params.begin(), {"n", n});

    const auto trials = static_cast<double>(is_worst_case(cell) ? 1 : recipe.trials);
    const auto z = static_cast<double>(recipe.z);
    const double m = std::max(recipe.m      ? static_cast<double>(*recipe.m)
                              : recipe.pair ? n
                                            : 16,
                              is_worst_case(cell) ? z : 0);
    const double texts = recipe.pair ? trials : static_cast<double>(recipe.texts);
    if (texts * n + trials * z * (m + sizeof(std::string)) > most_input_bytes) {
        throw std::invalid_argument(
            fmt::format(R"(the inputs of {} take over {} GB; lower "n", "texts", "trials" or "z")",
                        cell.name(), most_input_bytes / 1e9));
    }
    if (whole != nullptr && !recipe.pair &&
        trials * static_cast<double>(whole->record_ends.size()) * n >
            static_cast<double>(most_searches * whole->symbols.size())) {
        throw std::invalid_argument(
            fmt::format(R"(trials times records of {} is over {}; lower "n" or "trials")",
                        cell.name(), most_searches));
    }
}

/// The exact analysis is of random texts, so it would leave a worst case's rows without a figure.
void require_figure(const Cell& cell, const Settings& settings) {
    const Measure& measure = cell.measure;
    if (!is_worst_case(cell) || !measure.exact || measure.counts || measure.time) return;
    settings["measure"].refuse(
        R"("exact" is for random texts; add "counts" to get the cost of a worst case)");
}

/// A worst case belongs to an algorithm, so algorithms that do not share one get cells apart.
void add_cells_by_input(const Cell& cell, std::vector<Cell>& cells) {
    const bool own_family = cell.source.origin == Origin::own_family;
    const bool found = cell.source.origin == Origin::found && cell.source.owner == nullptr;
    if (!own_family && !found) return cells.push_back(cell);
    const std::size_t first = cells.size();
    for (const Algorithm* algorithm : cell.algorithms) {
        const auto shared =
            std::find_if(cells.begin() + first, cells.end(), [&](const Cell& other) {
                return other.source.origin == Origin::family &&
                       other.source.family == algorithm->about.worst_case;
            });
        if (shared != cells.end()) {
            shared->algorithms.push_back(algorithm);
            continue;
        }
        Cell& own = cells.emplace_back(cell);
        own.algorithms = {algorithm};
        if (own_family) own.source.take_worst_case_of(*algorithm);
        if (found ? !algorithm->counted : own.source.family.empty()) {
            own.source.origin = Origin::unavailable;
            own.source.reason = found ? "the algorithm has no counts to maximise"
                                      : "the algorithm states no worst case";
        }
    }
}

}  // namespace

std::vector<Cell> multiply_out(const Settings& settings, const std::filesystem::path& folder,
                               const Catalog& catalog, Profile profile) {
    const Cell common = common_cell(settings, catalog, profile);
    const std::vector<PatternSpec> patterns =
        read_pattern_specs(settings, *common.problem, common.parameters, folder);
    std::vector<Cell> cells;
    for (const Node& entry : settings["sources"].one_or_more()) {
        for (SourceSpec& source : read_sources(entry, folder, catalog)) {
            cells.emplace_back(common).source = std::move(source);
        }
    }
    multiply_by(cells, settings, "n", 1, longest_string,
                [](Cell& c, std::size_t n) { c.recipe.n = n; });
    multiply_by(cells, settings, "m", 1, longest_string,
                [](Cell& c, std::size_t m) { c.recipe.m = m; });
    multiply_by(cells, settings, "z", 1, most_patterns,
                [](Cell& c, std::size_t z) { c.recipe.z = z; });
    multiply_by(cells, settings, "k", 0, longest_string,
                [](Cell& c, std::size_t k) { c.parameters.k = k; });
    multiply_by(cells, settings, "q", 1, longest_string,
                [](Cell& c, std::size_t q) { c.parameters.q = q; });
    multiply_by(cells, settings, "wildcards", 0, longest_string,
                [](Cell& c, std::size_t count) { c.recipe.wildcards = count; });
    multiply(cells, patterns, apply_patterns);
    multiply(cells, settings.axis("error_rate"), apply_error_rate);
    multiply(cells, settings.axis("placement"), [](Cell& cell, const std::optional<Node>& node) {
        if (node)
            cell.measure.placement = static_cast<TextPlacement>(node->choice(placement_names));
        return true;
    });

    std::vector<Cell> by_input;
    for (Cell& cell : cells) {
        require_figure(cell, settings);
        settle_size(cell, settings);
        add_cells_by_input(cell, by_input);
    }
    return by_input;
}

}  // namespace stringlab
