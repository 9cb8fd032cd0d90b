#include "algorithms/core/trace.hpp"

namespace stringlab {

void Trace::comparison(std::size_t pattern_at, std::size_t text_at, bool equal) {
    comparisons.push_back({pattern_at, text_at, equal});
}

void Trace::cell(std::size_t row, std::size_t column, std::int64_t value) {
    cells.push_back({row, column, value});
}

void Trace::on_path(std::size_t row, std::size_t column) { path.emplace_back(row, column); }

void Trace::step(std::string_view name, std::initializer_list<Field> fields) {
    Step& line = steps.emplace_back(Step{std::string(name), {}});
    for (const auto& [key, value] : fields) line.fields.emplace_back(key, value);
}

void Trace::bits(std::string_view name, std::size_t text_at, std::span<const std::uint64_t> words,
                 std::size_t length) {
    std::string digits(length, '0');
    for (std::size_t i = 0; i < length; ++i) {
        if ((words[i / 64] >> (i % 64)) & 1) digits[i] = '1';
    }
    bit_rows.push_back({std::string(name), text_at, std::move(digits)});
}

void Trace::node(std::size_t id, std::string_view label, bool marked) {
    nodes.push_back({id, std::string(label), marked});
}

void Trace::edge(std::size_t from, std::size_t to, std::string_view label, EdgeKind kind) {
    edges.push_back({from, to, std::string(label), kind});
}

}  // namespace stringlab
