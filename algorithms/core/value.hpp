#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace stringlab {

/// A parameter's value in a neutral form, from which the harness makes JSON, digests and the
/// arguments of plug-ins.
struct Value {
    enum class Type { integer, text, list, record };

    Type type = Type::integer;
    std::int64_t number = 0;
    std::string text;          ///< bytes, in no encoding
    std::vector<Value> items;  ///< of a list or a record
    std::string name;          ///< of an item of a record

    static Value of(std::int64_t number) { return {.number = number}; }
    static Value of_text(std::string text) { return {.type = Type::text, .text = std::move(text)}; }
    static Value list(std::vector<Value> items = {}) {
        return {.type = Type::list, .items = std::move(items)};
    }
    static Value record() { return {.type = Type::record}; }

    /// Adds an item to a record.
    void add(std::string key, Value item) {
        items.push_back(std::move(item));
        items.back().name = std::move(key);
    }

    bool operator==(const Value&) const = default;
};

}  // namespace stringlab
