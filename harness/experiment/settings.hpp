#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/catalog.hpp"
#include "harness/json/node.hpp"

namespace stringlab {

/// The keys that hold for one part of an experiment: the part's own, then the experiment's.
class Settings {
public:
    /// The keys that an experiment, a part and a `full` object may all have.
    static std::vector<std::string> keys(const Catalog& catalog);

    /// `layers` are objects; the first that has a key decides it.
    explicit Settings(std::vector<Node> layers) : layers_(std::move(layers)) {}

    std::optional<Node> find(std::string_view key) const;
    Node operator[](std::string_view key) const;

    std::uint64_t whole(std::string_view key, std::uint64_t fallback, std::uint64_t least,
                        std::uint64_t most) const;

    /// The values of a key that may be a list; none if the key is absent.
    std::vector<Node> values(std::string_view key) const;

    /// Refuses the settings unless they have the key.
    void require(std::string_view key) const;
    /// Refuses the key, if it is there, with this cause.
    void forbid(std::string_view key, std::string_view cause) const;

private:
    std::vector<Node> layers_;
};

/// Returns what `read` returns. If that refuses, the message gets the node's key in front.
auto at_key(const Node& node, const auto& read) {
    try {
        return read();
    } catch (const std::invalid_argument& error) {
        node.refuse(error.what());
    }
}

}  // namespace stringlab
