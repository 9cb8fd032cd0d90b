#include "harness/verify/report/brief.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "harness/json/node.hpp"

namespace stringlab::verify {
namespace {

constexpr std::size_t longest_period = 8;
constexpr std::size_t shortest_run = 16;
constexpr std::size_t longest_value = 120;

std::string cut_to(std::size_t most, std::string text, const std::string& whole) {
    if (text.size() <= most) return text;
    while ((static_cast<unsigned char>(text[most]) & 0xc0) == 0x80) --most;
    return fmt::format("{}... ({})", text.substr(0, most), whole);
}

std::string with_runs(std::string_view bytes) {
    std::vector<std::string> parts;
    std::size_t told = 0;
    const auto tell_up_to = [&](std::size_t end) {
        if (end > told) parts.push_back(to_line(bytes_to_json(bytes.substr(told, end - told))));
        told = end;
    };
    for (std::size_t at = 0; at < bytes.size(); at = std::max(at + 1, told)) {
        for (std::size_t period = 1; period <= longest_period && told <= at; ++period) {
            std::size_t end = at + period;
            while (end < bytes.size() && bytes[end] == bytes[end - period]) ++end;
            if (end - at < std::max(shortest_run, 3 * period)) continue;
            tell_up_to(at);
            tell_up_to(at + period);
            parts.back() += fmt::format(" × {}", (end - at) / period);
            told = end - (end - at) % period;
        }
    }
    tell_up_to(bytes.size());
    return parts.empty() ? R"("")" : fmt::format("{}", fmt::join(parts, " + "));
}

std::string brief_string(const Node& string) {
    const std::string bytes = string.bytes();
    return cut_to(longest_value, with_runs(bytes), fmt::format("{} symbols", bytes.size()));
}

std::string brief_member(const std::string& key, const Node& value) {
    if (key == "pattern" || key == "text" || key == "a" || key == "b") return brief_string(value);
    if (key != "patterns" && key != "earlier") return value.dump();
    std::vector<std::string> strings;
    for (const Node& string : value.items()) strings.push_back(brief_string(string));
    return cut_to(2 * longest_value, fmt::format("[{}]", fmt::join(strings, ",")),
                  fmt::format("{} strings", strings.size()));
}

}  // namespace

std::string brief(const std::string& json) {
    if (json.size() <= longest_line) return json;
    const Node whole = Node::parse(json);
    if (!whole.is_object() || !whole.find("problem")) {
        return cut_to(longest_line, json, fmt::format("{} bytes", json.size()));
    }
    std::vector<std::string> members;
    for (const std::string& key : whole.keys()) {
        members.push_back(fmt::format(R"("{}":{})", key, brief_member(key, whole[key])));
    }
    return fmt::format("{{{}}}", fmt::join(members, ","));
}

}  // namespace stringlab::verify
