#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace stringlab {

using Json = nlohmann::ordered_json;

/// A value of a user's JSON that knows where it stands. Whatever does not fit throws
/// std::invalid_argument with the key and the advice. Reading needs no heavy header.
class Node {
public:
    /// Refuses a key that occurs twice, and nesting more than 64 deep.
    static Node parse(std::string_view text);
    explicit Node(Json value);

    bool is_text() const;
    bool is_number() const;
    bool is_list() const;
    bool is_object() const;

    std::string text() const;
    bool flag() const;
    double number() const;
    std::uint64_t whole(std::uint64_t least = 0,
                        std::uint64_t most = std::numeric_limits<std::int64_t>::max()) const;
    /// A whole number that may be negative.
    std::int64_t integer(std::int64_t least, std::int64_t most) const;
    /// The index of this text among `names`.
    std::size_t choice(const std::vector<std::string>& names) const;
    /// A string's UTF-8 bytes, or the bytes that a list of numbers 0–255 gives.
    std::string bytes() const;

    std::vector<Node> items() const;
    /// The items of a list that is not empty, or this one value.
    std::vector<Node> one_or_more() const;

    std::vector<std::string> keys() const;
    void allow_only(const std::vector<std::string>& known) const;
    std::optional<Node> find(std::string_view key) const;
    Node operator[](std::string_view key) const;

    [[noreturn]] void refuse(std::string_view cause_and_mend) const;

    const Json& json() const { return *value_; }
    /// As compact JSON.
    std::string dump() const;

private:
    Node child(const Json& value, std::string path) const;
    [[noreturn]] void expected(std::string_view what) const;

    std::shared_ptr<const Json> value_;  ///< keeps the whole document alive
    std::string path_;
};

/// One line of JSON. Bytes that are not UTF-8 become U+FFFD, so use it for names and messages;
/// `bytes_to_json` keeps data whole.
std::string to_line(const Json& value);

/// A string if the bytes are UTF-8 without control characters, else a list of numbers.
Json bytes_to_json(std::string_view bytes);

}  // namespace stringlab
