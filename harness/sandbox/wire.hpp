#pragma once

#include <cstddef>
#include <cstring>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <vector>

/// How a value travels from a child to its parent. Both run the same program, so the bytes need no
/// version and no byte order.
namespace stringlab::sandbox {

/// The bytes are no value. Foreign code may have written to the child's pipe.
struct DamagedValue : std::runtime_error {
    DamagedValue() : std::runtime_error("wrote to a file descriptor that is not its own") {}
};

/// Removes the first `size` bytes and returns them.
inline std::string_view take_bytes(std::string_view& bytes, std::size_t size) {
    if (size > bytes.size()) throw DamagedValue();
    const std::string_view taken = bytes.substr(0, size);
    bytes.remove_prefix(size);
    return taken;
}

/// `write` appends a value to the bytes, and `read` removes one from their front. A type must be
/// trivially copyable, list its members as in `auto fields() { return std::tie(a, b); }`, or have a
/// specialisation.
template <class Value>
struct Wire;

template <class Value>
void write_value(const Value& value, std::string& bytes) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
        bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else {
        Wire<Value>::write(value, bytes);
    }
}

template <class Value>
void read_value(std::string_view& bytes, Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
        std::memcpy(static_cast<void*>(&value), take_bytes(bytes, sizeof value).data(),
                    sizeof value);
    } else {
        Wire<Value>::read(bytes, value);
    }
}

template <class Value>
struct Wire {
    static void write(const Value& value, std::string& bytes) {
        // The cast saves each type a second `fields`; nothing is changed.
        std::apply([&](const auto&... field) { (write_value(field, bytes), ...); },
                   const_cast<Value&>(value).fields());
    }
    static void read(std::string_view& bytes, Value& value) {
        std::apply([&](auto&... field) { (read_value(bytes, field), ...); }, value.fields());
    }
};

template <>
struct Wire<std::string> {
    static void write(const std::string& text, std::string& bytes) {
        write_value(text.size(), bytes);
        bytes += text;
    }
    static void read(std::string_view& bytes, std::string& text) {
        std::size_t size = 0;
        read_value(bytes, size);
        text = take_bytes(bytes, size);
    }
};

template <class Item>
struct Wire<std::vector<Item>> {
    static void write(const std::vector<Item>& items, std::string& bytes) {
        write_value(items.size(), bytes);
        for (const Item& item : items) write_value(item, bytes);
    }
    static void read(std::string_view& bytes, std::vector<Item>& items) {
        std::size_t size = 0;
        read_value(bytes, size);
        items.clear();
        while (items.size() < size) read_value(bytes, items.emplace_back());
    }
};

template <class Item>
struct Wire<std::optional<Item>> {
    static void write(const std::optional<Item>& item, std::string& bytes) {
        write_value(item.has_value(), bytes);
        if (item) write_value(*item, bytes);
    }
    static void read(std::string_view& bytes, std::optional<Item>& item) {
        bool present = false;
        read_value(bytes, present);
        item.reset();
        if (present) read_value(bytes, item.emplace());
    }
};

}  // namespace stringlab::sandbox
