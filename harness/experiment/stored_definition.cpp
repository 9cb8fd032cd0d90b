#include "harness/experiment/stored_definition.hpp"

#include <nlohmann/json.hpp>

#include "harness/cases/parameter_json.hpp"

namespace stringlab {

void StoredDefinition::add_part(const Settings& settings, const Cell& cell) {
    for (const Parameter* parameter : cell.problem->parameters) {
        const std::optional<Node> stated = settings.find(parameter->name);
        if (!stated || parameter->structure.write_whole == nullptr) continue;
        tables_[&stated->json()] = parameter->whole_value(cell.parameters);
    }
}

Node StoredDefinition::finish() const {
    return tables_.empty() ? definition_ : Node(copy_of(definition_.json()));
}

Json StoredDefinition::copy_of(const Json& json) const {
    const auto table = tables_.find(&json);
    if (table != tables_.end()) return value_to_json(table->second);
    if (json.is_array()) {
        Json list = Json::array();
        for (const Json& item : json) list.push_back(copy_of(item));
        return list;
    }
    if (json.is_object()) {
        Json object = Json::object();
        for (const auto& item : json.items()) object[item.key()] = copy_of(item.value());
        return object;
    }
    return json;
}

}  // namespace stringlab
