#include "harness/experiment/algorithm_spec.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "algorithms/core/suggest.hpp"

namespace stringlab {
namespace {

bool is_among(const std::vector<std::string>& names, const std::string& name) {
    return std::ranges::find(names, name) != names.end();
}

std::vector<std::string> families_of(const Problem& problem, const Catalog& catalog) {
    std::vector<std::string> families;
    for (const Algorithm& algorithm : catalog.algorithms()) {
        const std::string& family = algorithm.about.family;
        if (algorithm.problem != &problem || family.empty()) continue;
        if (!is_among(families, family)) families.push_back(family);
    }
    return families;
}

/// Empty if the part has no key "family".
std::vector<std::string> read_families(const Settings& settings, const Problem& problem,
                                       const Catalog& catalog) {
    const std::vector<std::string> known = families_of(problem, catalog);
    std::vector<std::string> families;
    for (const Node& node : settings.values("family")) {
        const std::string family = node.text();
        if (!is_among(known, family)) {
            node.refuse(fmt::format("{} has no family {}; {}", problem.name, in_quotes(family),
                                    suggest(family, known)));
        }
        families.push_back(family);
    }
    return families;
}

/// Each glob in "algorithms" must match an algorithm of the part's problem.
void check_globs(const Settings& settings, const Problem& problem, const Catalog& catalog) {
    for (const Node& glob : settings.values("algorithms")) {
        const std::string text = glob.text();
        const auto matched = at_key(glob, [&] { return catalog.select({text}); });
        if (std::ranges::find(matched, &problem, &Algorithm::problem) == matched.end()) {
            glob.refuse(fmt::format("this solves another problem; use {}/...", problem.name));
        }
    }
}

bool is_named_in(const Settings& settings, std::string_view key, const Algorithm& algorithm) {
    return std::ranges::any_of(settings.values(key), [&](const Node& glob) {
        return matches_glob(glob.text(), algorithm.name());
    });
}

/// Do "taught" and "family" select it? A part with neither of them, and without "algorithms",
/// selects all.
bool is_selected_by_traits(const Settings& settings, const std::vector<std::string>& families,
                           const About& about) {
    const std::optional<Node> taught = settings.find("taught");
    if (!taught && families.empty()) return !settings.find("algorithms");
    // A plug-in is loaded in order to be compared with whatever else is selected.
    if (about.kind == Kind::plugin) return true;
    if (taught && taught->flag() != about.taught) return false;
    return families.empty() || is_among(families, about.family);
}

}  // namespace

std::vector<const Algorithm*> read_algorithms(const Settings& settings, const Problem& problem,
                                              const Catalog& catalog) {
    check_globs(settings, problem, catalog);
    const std::vector<std::string> families = read_families(settings, problem, catalog);
    const std::optional<Node> indexes = settings.find("indexes");
    const bool allows_indexes = !indexes || indexes->flag();

    std::vector<const Algorithm*> chosen;
    for (const Algorithm& algorithm : catalog.algorithms()) {
        if (algorithm.indexes && !allows_indexes) continue;
        const bool wanted = is_selected_by_traits(settings, families, algorithm.about) ||
                            is_named_in(settings, "algorithms", algorithm) ||
                            is_named_in(settings, "if_built", algorithm);
        if (!wanted || algorithm.problem != &problem) continue;
        if (!is_named_in(settings, "except", algorithm)) chosen.push_back(&algorithm);
    }
    if (!chosen.empty()) return chosen;
    for (const char* key : {"except", "indexes", "taught"}) {
        if (const auto node = settings.find(key))
            node->refuse("no algorithm is left; exclude fewer");
    }
    return chosen;
}

}  // namespace stringlab
