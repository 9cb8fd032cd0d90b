#include "harness/compare/plugin_builds.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <vector>

namespace stringlab {
namespace {

std::string text_at(const Node& object, std::string_view key) {
    const std::optional<Node> value = object.is_object() ? object.find(key) : std::nullopt;
    return value && value->is_text() ? value->text() : "";
}

/// A field of the catalog entry of the row's algorithm; empty if it is not recorded.
std::string entry_field(const Observation& one, std::string_view key) {
    for (const Node& entry : one.results->algorithms) {
        if (text_at(entry, "algorithm") == one.row->algorithm) return text_at(entry, key);
    }
    return {};
}

/// The provenance of the row's plug-in. An older result does not say which file an algorithm comes
/// from, and then this gives all of the run's plug-ins.
std::vector<Node> possible_origins(const Observation& one) {
    const std::optional<Node> plugins = one.results->provenance.find("plugins");
    if (!plugins || !is_plugin(one)) return {};
    std::vector<Node> origins = plugins->items();
    const std::string file = entry_field(one, "file");
    if (!file.empty()) {
        std::erase_if(origins, [&](const Node& origin) { return text_at(origin, "file") != file; });
    }
    return origins;
}

/// GCC starts its version with the name that it was called by, as in "cc
/// (Debian 12.2.0-14) 12.2.0".
std::string without_command_name(const std::string& version) {
    const std::size_t space = version.find(' ');
    return space != version.npos && version[space + 1] == '(' ? version.substr(space) : version;
}

struct Compilers {
    explicit Compilers(const Observation& one) {
        for (const Node& origin : possible_origins(one)) {
            // An interpreter has no flags, and no bearing on the counts.
            if (text_at(origin, "flags").empty()) continue;
            const std::string version = text_at(origin, "compiler");
            if (releases.insert(without_command_name(version)).second) names.push_back(version);
        }
    }

    std::set<std::string> releases;
    std::vector<std::string> names;
};

std::set<std::string> possible_digests(const Observation& one) {
    std::set<std::string> digests;
    for (const Node& origin : possible_origins(one)) digests.insert(text_at(origin, "digest"));
    return digests;
}

bool one_includes_the_other(const std::set<std::string>& a, const std::set<std::string>& b) {
    return std::ranges::includes(a, b) || std::ranges::includes(b, a);
}

}  // namespace

bool is_plugin(const Observation& one) { return entry_field(one, "kind") == "plugin"; }

std::optional<std::pair<std::string, std::string>> changed_compiler(const Observation& before,
                                                                    const Observation& after) {
    const Compilers old_side(before);
    const Compilers new_side(after);
    if (one_includes_the_other(old_side.releases, new_side.releases)) return std::nullopt;
    return std::pair(fmt::format("{}", fmt::join(old_side.names, " or ")),
                     fmt::format("{}", fmt::join(new_side.names, " or ")));
}

bool is_unchanged_plugin(const Observation& before, const Observation& after) {
    const std::set<std::string> old_side = possible_digests(before);
    const std::set<std::string> new_side = possible_digests(after);
    return !old_side.empty() && !new_side.empty() && one_includes_the_other(old_side, new_side);
}

}  // namespace stringlab
