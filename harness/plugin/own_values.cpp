#include "harness/plugin/own_values.hpp"

namespace stringlab::plugin {

static_assert(static_cast<int>(Value::Type::integer) == STRINGLAB_INTEGER &&
              static_cast<int>(Value::Type::text) == STRINGLAB_TEXT &&
              static_cast<int>(Value::Type::list) == STRINGLAB_LIST &&
              static_cast<int>(Value::Type::record) == STRINGLAB_RECORD);

Value own_values(const Described& described, const Parameters& parameters) {
    Value record = Value::record();
    for (const Parameter* parameter : described) {
        if (parameter->common) continue;
        record.add(std::string(parameter->name), parameter->whole_value(parameters));
    }
    return record;
}

CValue::CValue(Value value) : value_(std::move(value)), root_(view_of(value_)) {}

stringlab_value CValue::view_of(const Value& value) {
    std::vector<stringlab_value> items;
    items.reserve(value.items.size());
    for (const Value& item : value.items) items.push_back(view_of(item));
    const stringlab_value view{.kind = static_cast<int>(value.type),
                               .name = value.name.c_str(),
                               .number = value.number,
                               .text = {as_bytes(value.text).data(), value.text.size()},
                               .items = items.data(),
                               .item_count = items.size()};
    if (!items.empty()) item_lists_.push_back(std::move(items));
    return view;
}

}  // namespace stringlab::plugin
