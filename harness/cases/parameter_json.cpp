#include "harness/cases/parameter_json.hpp"

#include <nlohmann/json.hpp>

#include "files/document.hpp"

namespace stringlab {
namespace {

class StatedInJson final : public Stated {
public:
    StatedInJson(Node node, const std::filesystem::path& folder)
        : node_(std::move(node)), folder_(&folder) {}

    bool is_text() const override { return node_.is_text(); }

    std::int64_t integer(std::int64_t least, std::int64_t most) const override {
        return node_.integer(least, most);
    }

    std::size_t choice(const std::vector<std::string>& names) const override {
        return node_.choice(names);
    }

    std::string bytes() const override { return node_.bytes(); }

    std::string file_content() const override {
        const std::filesystem::path file = *folder_ / node_.text();
        try {
            return files::read_document(file);
        } catch (const std::exception& error) {
            node_.refuse(error.what());
        }
    }

    std::vector<Part> items() const override {
        std::vector<Part> parts;
        for (const Node& item : node_.items()) parts.push_back(part(item));
        return parts;
    }

    void allow_only(const std::vector<std::string>& keys) const override { node_.allow_only(keys); }

    Part find(std::string_view key) const override {
        const std::optional<Node> item = node_.find(key);
        return item ? part(*item) : nullptr;
    }

    Part at(std::string_view key) const override { return part(node_[key]); }

    [[noreturn]] void refuse(std::string_view message) const override { node_.refuse(message); }

private:
    Part part(const Node& node) const { return std::make_unique<StatedInJson>(node, *folder_); }

    Node node_;
    const std::filesystem::path* folder_;
};

}  // namespace

void read_parameter(const Parameter& parameter, const Node& value, Parameters& parameters,
                    const std::filesystem::path& folder) {
    parameter.read(StatedInJson(value, folder), parameters);
}

Json value_to_json(const Value& value) {
    if (value.type == Value::Type::integer) return value.number;
    if (value.type == Value::Type::text) return bytes_to_json(value.text);
    if (value.type == Value::Type::list) {
        Json list = Json::array();
        for (const Value& item : value.items) list.push_back(value_to_json(item));
        return list;
    }
    Json record = Json::object();
    for (const Value& item : value.items) record[item.name] = value_to_json(item);
    return record;
}

std::string value_line(const Value& value) { return to_line(value_to_json(value)); }

}  // namespace stringlab
