#include "harness/explain/views.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "harness/explain/grid.hpp"

namespace stringlab::views {
namespace {

using std::to_string;

std::string section(std::string_view heading, const Grid& grid, std::size_t gap) {
    return fmt::format("\n{}\n{}", heading, grid.text(gap));
}

/// The place of `name` in `names`, to which it is added if it is new.
std::size_t place_of(const std::string& name, std::vector<std::string>& names) {
    const std::size_t place = std::find(names.begin(), names.end(), name) - names.begin();
    if (place == names.size()) names.push_back(name);
    return place;
}

/// By convention, what is named "symbol" or "… symbols" holds bytes, with −1 for the sentinel.
std::string value_of(std::string_view name, std::int64_t value) {
    if (name != "symbol" && !name.ends_with("symbols")) return to_string(value);
    return value < 0 ? "⊥" : visible(static_cast<char>(value));
}

std::string symbol_at(std::string_view symbols, std::size_t at) {
    return at < symbols.size() ? visible(symbols[at]) : "";
}

/// The last symbol of the prefix of this length.
std::string prefix_label(std::string_view symbols, std::size_t length) {
    return length == 0 ? "ε" : symbol_at(symbols, length - 1);
}

std::ptrdiff_t shift_of(const Trace::Comparison& comparison) {
    return static_cast<std::ptrdiff_t>(comparison.text_at - comparison.pattern_at);
}

}  // namespace

std::string tables(const Trace& trace, std::string_view symbols, std::string_view heading) {
    std::string text;
    for (const auto& [name, values] : trace.tables) {
        const bool by_position = !symbols.empty() && values.size() - symbols.size() <= 1;
        Grid grid;
        grid.flush_left(0);
        grid.put(0, 0, "index");
        if (by_position) grid.put(1, 0, std::string(heading));
        grid.put(2, 0, "value");
        for (std::size_t at = 0; at < values.size(); ++at) {
            grid.put(0, at + 1, to_string(at));
            if (by_position) grid.put(1, at + 1, symbol_at(symbols, at));
            grid.put(2, at + 1, value_of(name, values[at]));
        }
        text += section(name, grid, 2);
    }
    return text;
}

std::string logs(const Trace& trace) {
    struct Log {
        std::vector<std::string> keys;
        Grid grid;
        std::size_t lines = 0;
    };
    std::vector<std::string> names;
    std::map<std::string, Log> by_name;
    for (const Trace::Step& step : trace.steps) {
        if (step.name == reads_log) continue;
        place_of(step.name, names);
        Log& log = by_name[step.name];
        ++log.lines;
        for (const auto& [key, value] : step.fields) {
            const std::size_t column = place_of(key, log.keys);
            log.grid.put(0, column, key);
            log.grid.put(log.lines, column, value_of(key, value));
        }
    }
    std::string text;
    for (const std::string& name : names) text += section(name, by_name[name].grid, 2);
    return text;
}

std::string windows(const Trace& trace, Subject subject) {
    const std::vector<Trace::Comparison>& tests = trace.comparisons;
    if (tests.empty()) return {};
    const std::ptrdiff_t n = std::ssize(subject.text);
    const std::size_t order_column = n + 1;
    Grid grid;
    grid.flush_left(0);
    grid.flush_left(order_column);
    grid.put(1, 0, "window");
    grid.put(1, order_column, " pattern positions, as tested");
    for (std::ptrdiff_t at = 0; at < n; ++at) {
        grid.put(0, at + 1, fmt::format("{:2}", at));
        grid.put(1, at + 1, symbol_at(subject.text, at));
    }
    std::size_t row = 2;
    for (auto test = tests.begin(); test != tests.end(); ++row) {
        const std::ptrdiff_t shift = shift_of(*test);
        grid.put(row, 0, to_string(shift));
        const std::ptrdiff_t end = std::min(n, shift + std::ssize(subject.pattern));
        for (std::ptrdiff_t at = std::max<std::ptrdiff_t>(shift, 0); at < end; ++at) {
            grid.put(row, at + 1, symbol_at(subject.pattern, at - shift));
        }
        std::string order;
        for (; test != tests.end() && shift_of(*test) == shift; ++test) {
            const std::string mark = test->equal ? "=" : "≠";
            grid.put(row, test->text_at + 1, mark + symbol_at(subject.pattern, test->pattern_at));
            order += ' ' + to_string(test->pattern_at);
        }
        grid.put(row, order_column, order);
    }
    return section("windows (= tested and equal, ≠ tested and different)", grid, 1);
}

std::string reads(const Trace& trace, std::string_view text) {
    std::vector<std::ptrdiff_t> places;
    for (const Trace::Step& step : trace.steps) {
        if (step.name != reads_log) continue;
        for (std::int64_t i = 0; i < step.fields[1].second; ++i)
            places.push_back(step.fields[0].second + i);
    }
    if (places.empty()) return {};
    const std::size_t order_column = text.size() + 1;
    Grid grid;
    grid.flush_left(0);
    grid.flush_left(order_column);
    grid.put(1, 0, "text");
    grid.put(1, order_column, " positions, as read");
    std::size_t row = 2;
    for (std::size_t first = 0, end = 1; first < places.size(); first = end++, ++row) {
        const std::ptrdiff_t way = end < places.size() && places[end] < places[first] ? -1 : 1;
        while (end < places.size() && places[end] == places[end - 1] + way) ++end;
        for (std::size_t i = first; i < end; ++i)
            grid.put(row, places[i] + 1, symbol_at(text, places[i]));
        grid.put(row, order_column,
                 end - first == 1 ? fmt::format(" {}", places[first])
                                  : fmt::format(" {} to {}", places[first], places[end - 1]));
    }
    grid.put(row, 0, "times");
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto times = std::count(places.begin(), places.end(), at);
        grid.put(0, at + 1, fmt::format("{:2}", at));
        grid.put(1, at + 1, symbol_at(text, at));
        grid.put(row, at + 1, times > 0 ? to_string(times) : "·");
    }
    return section("reads (a line for each run of neighbours; · never read)", grid, 1);
}

std::string matrix(const Trace& trace, Subject subject) {
    if (trace.cells.empty()) return {};
    using Place = std::pair<std::size_t, std::size_t>;
    std::map<Place, std::int64_t> values;
    std::size_t last_row = subject.pattern.size();
    std::size_t last_column = subject.text.size();
    for (const auto& [row, column, value, from] : trace.cells) {
        values[{row, column}] = value;
        last_row = std::max(last_row, row);
        last_column = std::max(last_column, column);
    }
    const std::set<Place> path(trace.path.begin(), trace.path.end());

    Grid grid;
    for (std::size_t column = 0; column <= last_column; ++column) {
        grid.put(0, column + 2, fmt::format("{:2} ", column));
        grid.put(1, column + 2, prefix_label(subject.text, column) + ' ');
    }
    for (std::size_t row = 0; row <= last_row; ++row) {
        grid.put(row + 2, 0, to_string(row) + ' ');
        grid.put(row + 2, 1, prefix_label(subject.pattern, row) + ' ');
        for (std::size_t column = 0; column <= last_column; ++column) {
            const auto cell = values.find({row, column});
            const std::string value = cell == values.end() ? "·" : to_string(cell->second);
            grid.put(row + 2, column + 2,
                     path.contains({row, column}) ? '[' + value + ']' : ' ' + value + ' ');
        }
    }
    std::string key;
    if (!path.empty()) key += "; [ ] an optimal path";
    if (values.size() < (last_row + 1) * (last_column + 1)) key += "; · not filled";
    if (values.size() < trace.cells.size()) key += "; of a cell filled again, the last value";
    return section(key.empty() ? "table" : "table (" + key.substr(2) + ")", grid, 0);
}

std::string bit_rows(const Trace& trace, std::string_view symbols, std::string_view heading) {
    if (trace.bit_rows.empty()) return {};
    Grid grid;
    grid.put(0, 0, "at");
    grid.put(0, 1, "symbol");
    std::vector<std::string> names;
    std::size_t line = 0;
    std::pair<std::size_t, std::size_t> last;  // text position and column of the entry before
    for (const auto& [name, text_at, bits] : trace.bit_rows) {
        const std::size_t column = place_of(name, names) + 2;
        if (line == 0 || text_at != last.first || column <= last.second) {
            grid.put(++line, 0, to_string(text_at));
            grid.put(line, 1, symbol_at(symbols, text_at));
        }
        grid.put(0, column, name);
        grid.put(line, column, bits);
        last = {text_at, column};
    }
    return section(fmt::format("{} (bit 0 on the left)", heading), grid, 2);
}

std::string graph(const Trace& trace) {
    if (trace.nodes.empty()) return {};
    const std::array<std::string, 4> kinds{"edges", "failure link", "output link", "optimal path"};
    std::map<std::size_t, std::array<std::string, 4>> leaving;
    std::set<std::size_t> used;
    for (const auto& [from, to, label, kind] : trace.edges) {
        const auto column = static_cast<std::size_t>(kind);
        const bool link = kind == Trace::EdgeKind::failure || kind == Trace::EdgeKind::output;
        std::string& list = leaving[from][column];
        if (!list.empty()) list += ", ";
        if (!link) list += (label.empty() ? "ε" : visible(label)) + " → ";
        list += to_string(to);
        used.insert(column);
    }
    Grid grid;
    grid.put(0, 0, "node ");
    grid.flush_left(1);
    std::size_t line = 0;
    for (const auto& [id, label, marked] : trace.nodes) {
        grid.put(++line, 0, to_string(id) + (marked ? '*' : ' '));
        if (!label.empty()) grid.put(0, 1, "label");
        grid.put(line, 1, visible(label));
        std::size_t column = 2;
        for (const std::size_t kind : used) {
            if (line == 1) grid.flush_left(column);
            grid.put(0, column, kinds[kind]);
            grid.put(line, column++, leaving[id][kind]);
        }
    }
    return section("graph (* accepts; --dot draws it)", grid, 2);
}

}  // namespace stringlab::views
