#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "algorithms/core/bytes.hpp"
#include "algorithms/core/counts.hpp"

namespace stringlab {

class TraceListener;

/// The log of an algorithm that is counted from outside: a step with `at` and `length` for each
/// read.
inline constexpr std::string_view reads_log = "reads of the text";

/// The neighbours that a cell is computed from.
enum class From { none = 0, above = 1, left = 2, diagonal = 4, all_three = 7 };

/// What an algorithm showed of its work on one input: data for `explain` and for the claims.
/// Recording is out of line, so that it costs the counted code one predictable branch.
struct Trace {
    /// A finished array, such as KMP's borders.
    struct Table {
        std::string name;
        std::vector<std::int64_t> values;
    };
    /// pattern[pattern_at] was tested against text[text_at].
    struct Comparison {
        std::size_t pattern_at;
        std::size_t text_at;
        bool equal;
    };
    /// Rows follow the pattern (or a), columns the text (or b); 0 is the empty prefix.
    struct Cell {
        std::size_t row;
        std::size_t column;
        std::int64_t value;
        From from = From::none;
    };
    /// One line of the log called `name`, such as k, Z, l and r of the Z algorithm.
    struct Step {
        std::string name;
        std::vector<std::pair<std::string, std::int64_t>> fields;
    };
    /// A bit vector after the text symbol at `text_at`; bit 0 comes first.
    struct BitRow {
        std::string name;
        std::size_t text_at;
        std::string bits;
    };
    struct Node {
        std::size_t id;
        std::string label;
        bool marked;  ///< accepting, or the end of a pattern
    };
    enum class EdgeKind { plain, failure, output, path };
    struct Edge {
        std::size_t from;
        std::size_t to;
        std::string label;  ///< raw bytes; empty for an ε-edge or a link
        EdgeKind kind;
    };
    using Field = std::pair<std::string_view, std::size_t>;

    std::vector<Table> tables;
    std::vector<Comparison> comparisons;
    std::vector<Cell> cells;
    std::vector<std::pair<std::size_t, std::size_t>> path;  ///< rows and columns of an optimal path
    std::vector<Step> steps;
    std::vector<BitRow> bit_rows;
    std::vector<Node> nodes;
    std::vector<Edge> edges;

    Counts so_far;                      ///< the phase's work up to the latest call
    TraceListener* listener = nullptr;  ///< for one who needs the order of the calls

    void table(std::string_view name, const auto& values) {
        add_table(name, {std::begin(values), std::end(values)});
    }
    void add_table(std::string_view name, std::vector<std::int64_t> values);
    void comparison(std::size_t pattern_at, std::size_t text_at, bool equal);
    void comparison(const Byte* pattern, std::size_t pattern_at, const Byte* text,
                    std::size_t text_at);
    void cell(std::size_t row, std::size_t column, std::int64_t value, From from = From::none);
    void on_path(std::size_t row, std::size_t column);
    void step(std::string_view name, std::initializer_list<Field> fields);
    void bits(std::string_view name, std::size_t text_at, std::span<const std::uint64_t> words,
              std::size_t length);
    void node(std::size_t id, std::string_view label, bool marked = false);
    void edge(std::size_t from, std::size_t to, std::string_view label,
              EdgeKind kind = EdgeKind::plain);

    // The rest means something only at its moment: the listener hears it, and nothing is kept.

    /// Two symbols were compared. Their addresses tell which strings they belong to.
    void compared(const Byte* a, const Byte* b) const;
    /// For a search whose window is not the one that it gives to `probe.window`.
    void window(std::size_t start, std::size_t length) const;
    /// What comes next is decided by a table or log that was shown under this name: by its entry
    /// at {"index", i}, by its entries for {"symbol", c}, or by its lines with this field.
    /// `value` is for an entry that the table as shown may lack.
    void uses(std::string_view table, Field key, std::optional<std::int64_t> value = {}) const;
    /// The graph's active node. A log's field "node", "state" or "to" says the same.
    void active(std::size_t node) const;
    /// The cells that follow are a new table, whose cell (0, 0) lies here in the whole one.
    void origin(std::size_t row, std::size_t column, bool backwards = false) const;
};

}  // namespace stringlab
