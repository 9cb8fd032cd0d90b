#include "harness/experiment/settings.hpp"

#include "algorithms/core/suggest.hpp"
#include "harness/cases/case_json.hpp"

namespace stringlab {

std::vector<std::string> Settings::keys(const Catalog& catalog) {
    std::vector<std::string> all{"problem", "algorithms", "if_built", "except", "indexes",
                                 "sources", "n",          "m",        "z"};
    const std::vector<const Parameter*> parameters = catalog.parameters();
    for (const Parameter* parameter : parameters) {
        if (parameter->axis) all.emplace_back(parameter->name);
    }
    all.insert(all.end(), {"wildcards", "error_rate", "patterns"});
    for (const Parameter* parameter : parameters) {
        if (!parameter->axis) all.emplace_back(parameter->name);
    }
    all.insert(all.end(), {"trials", "texts", "seed", "measure", "repetitions", "repetition_ms",
                           "rounds", "placement", "screen", "family", "taught"});
    check_parameter_names(all);
    return all;
}

std::optional<Node> Settings::find(std::string_view key) const {
    for (const Node& layer : layers_) {
        if (std::optional<Node> value = layer.find(key)) return value;
    }
    return std::nullopt;
}

Node Settings::operator[](std::string_view key) const {
    const std::optional<Node> value = find(key);
    return value ? *value : layers_.back()[key];
}

std::uint64_t Settings::whole(std::string_view key, std::uint64_t fallback, std::uint64_t least,
                              std::uint64_t most) const {
    const std::optional<Node> value = find(key);
    return value ? value->whole(least, most) : fallback;
}

std::vector<Node> Settings::values(std::string_view key) const {
    const std::optional<Node> list = find(key);
    return list ? list->one_or_more() : std::vector<Node>();
}

void Settings::require(std::string_view key) const {
    if (!find(key)) layers_.back().refuse("key " + in_quotes(key) + " is missing; add it");
}

void Settings::forbid(std::string_view key, std::string_view cause) const {
    if (const auto value = find(key)) value->refuse(std::string(cause) + "; remove the key");
}

}  // namespace stringlab
