#include "harness/json/node.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <set>
#include <stdexcept>

#include "algorithms/core/suggest.hpp"

namespace stringlab {
namespace {

constexpr std::size_t deepest_nesting = 64;

/// A first pass over a document, for the faults that the library's own parser lets through.
class Inspector final : public nlohmann::json_sax<Json> {
public:
    bool null() override { return true; }
    bool boolean(bool) override { return true; }
    bool number_integer(number_integer_t) override { return true; }
    bool number_unsigned(number_unsigned_t) override { return true; }
    bool number_float(number_float_t, const string_t&) override { return true; }
    bool string(string_t&) override { return true; }
    bool binary(binary_t&) override { return true; }
    bool start_object(std::size_t) override { return open(); }
    bool start_array(std::size_t) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        if (keys_.back().insert(name).second) return true;
        throw std::invalid_argument("key " + in_quotes(name) + " occurs twice; keep one");
    }

    bool parse_error(std::size_t, const std::string&, const Json::exception& error) override {
        std::string_view message = error.what();  // "[json.exception.…] parse error at line …"
        message.remove_prefix(message.find("] ") + 2);
        throw std::invalid_argument("not valid JSON: " +
                                    std::string(message.substr(0, message.find("; last read"))));
    }

private:
    bool open() {
        keys_.emplace_back();
        if (keys_.size() <= deepest_nesting) return true;
        throw std::invalid_argument(
            fmt::format("JSON nested more than {} deep; flatten it", deepest_nesting));
    }
    bool close() {
        keys_.pop_back();
        return true;
    }

    std::vector<std::set<std::string>> keys_;
};

}  // namespace

Node Node::parse(std::string_view text) {
    Inspector inspector;
    constexpr bool comments = true;  // people write some of these files
    Json::sax_parse(text, &inspector, Json::input_format_t::json, true, comments);
    return Node(Json::parse(text, nullptr, true, comments));
}

Node::Node(Json value) : value_(std::make_shared<const Json>(std::move(value))) {}

bool Node::is_text() const { return value_->is_string(); }
bool Node::is_number() const { return value_->is_number(); }
bool Node::is_list() const { return value_->is_array(); }
bool Node::is_object() const { return value_->is_object(); }

std::string Node::text() const {
    if (!is_text()) expected("a string in double quotes");
    return value_->get<std::string>();
}

bool Node::flag() const {
    if (!value_->is_boolean()) expected("true or false");
    return value_->get<bool>();
}

double Node::number() const {
    if (!is_number()) expected("a number");
    return value_->get<double>();
}

std::uint64_t Node::whole(std::uint64_t least, std::uint64_t most) const {
    if (value_->is_number_unsigned() ||
        (value_->is_number_integer() && value_->get<std::int64_t>() >= 0)) {
        const auto value = value_->get<std::uint64_t>();
        if (value >= least && value <= most) return value;
    } else if (value_->is_number_float()) {  // 5e6 and 8.0 are whole numbers too
        const auto value = value_->get<double>();
        if (value >= static_cast<double>(least) && value <= 0x1p53 &&
            value <= static_cast<double>(most) &&
            value == static_cast<double>(static_cast<std::uint64_t>(value))) {
            return static_cast<std::uint64_t>(value);
        }
    }
    const bool open_ended = most >= std::numeric_limits<std::int64_t>::max() &&
                            !(is_number() && number() > static_cast<double>(least));
    expected(open_ended ? fmt::format("a whole number, {} or more", least)
                        : fmt::format("a whole number from {} to {}", least, most));
}

std::int64_t Node::integer(std::int64_t least, std::int64_t most) const {
    if (least >= 0) return static_cast<std::int64_t>(whole(least, most));
    std::optional<std::int64_t> value;
    if (value_->is_number_unsigned()) {
        const bool fits = value_->get<std::uint64_t>() <= std::numeric_limits<std::int64_t>::max();
        if (fits) value = value_->get<std::int64_t>();
    } else if (value_->is_number_integer()) {
        value = value_->get<std::int64_t>();
    } else if (is_number() && std::abs(number()) <= 0x1p53 && number() == std::floor(number())) {
        value = static_cast<std::int64_t>(number());
    }
    if (value && *value >= least && *value <= most) return *value;
    expected(fmt::format("a whole number from {} to {}", least, most));
}

std::size_t Node::choice(const std::vector<std::string>& names) const {
    const std::string name = text();
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end()) refuse(in_quotes(name) + " is unknown; " + suggest(name, names));
    return static_cast<std::size_t>(found - names.begin());
}

std::string Node::bytes() const {
    if (is_text()) return text();
    if (!is_list()) expected("a string, or a list of numbers from 0 to 255");
    std::string bytes;
    for (const Json& item : *value_) {
        const bool plain = item.is_number_unsigned() && item.get<std::uint64_t>() <= 255;
        bytes += static_cast<char>(
            plain ? item.get<std::uint64_t>()
                  : child(item, fmt::format("{}[{}]", path_, bytes.size())).whole(0, 255));
    }
    return bytes;
}

std::vector<Node> Node::items() const {
    if (!is_list()) expected("a list in [ ]");
    std::vector<Node> nodes;
    nodes.reserve(value_->size());
    for (const Json& item : *value_) {
        nodes.push_back(child(item, path_ + "[" + std::to_string(nodes.size()) + "]"));
    }
    return nodes;
}

std::vector<Node> Node::one_or_more() const {
    if (!is_list()) return {*this};
    if (value_->empty()) refuse("the list is empty; give at least one value");
    return items();
}

std::vector<std::string> Node::keys() const {
    if (!is_object()) expected("an object in { }");
    std::vector<std::string> names;
    for (const auto& item : value_->items()) names.push_back(item.key());
    return names;
}

void Node::allow_only(const std::vector<std::string>& known) const {
    for (const std::string& key : keys()) {
        if (std::find(known.begin(), known.end(), key) == known.end()) {
            refuse("unknown key " + in_quotes(key) + "; " + suggest(key, known));
        }
    }
}

std::optional<Node> Node::find(std::string_view key) const {
    if (!is_object()) expected("an object in { }");
    const std::string name(key);
    const auto found = value_->find(name);
    if (found == value_->end()) return std::nullopt;
    return child(*found, path_.empty() ? name : path_ + "." + name);
}

Node Node::operator[](std::string_view key) const {
    std::optional<Node> found = find(key);
    if (!found) refuse("key " + in_quotes(key) + " is missing; add it");
    return *std::move(found);
}

void Node::refuse(std::string_view cause_and_mend) const {
    throw std::invalid_argument((path_.empty() ? "" : in_quotes(path_) + ": ") +
                                std::string(cause_and_mend));
}

std::string Node::dump() const { return to_line(*value_); }

Node Node::child(const Json& value, std::string path) const {
    Node node = *this;
    node.value_ = std::shared_ptr<const Json>(value_, &value);
    node.path_ = std::move(path);
    return node;
}

void Node::expected(std::string_view what) const {
    constexpr std::size_t longest = 40;
    const std::string shown = value_->dump(-1, ' ', true, Json::error_handler_t::replace);
    refuse(fmt::format("found {}{}; give {}", shown.substr(0, longest),
                       shown.size() > longest ? "..." : "", what));
}

std::string to_line(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json bytes_to_json(std::string_view bytes) {
    const bool printable = std::none_of(bytes.begin(), bytes.end(), [](unsigned char byte) {
        return (byte < 0x20 && byte != '\n' && byte != '\t') || byte == 0x7f;
    });
    Json text = std::string(bytes);
    // The two ways of repairing bytes that are not UTF-8 agree only if there is nothing to repair.
    if (printable && to_line(text) == text.dump(-1, ' ', false, Json::error_handler_t::ignore)) {
        return text;
    }
    return std::vector<unsigned char>(bytes.begin(), bytes.end());
}

}  // namespace stringlab
