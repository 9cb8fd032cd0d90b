#include "harness/results/export.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "harness/measures.hpp"

namespace stringlab {
namespace {

/// Might a spreadsheet read this as a formula, a number, a truth value or a date? Quotes do not
/// stop it.
bool looks_like_a_value(std::string text) {
    // Beyond ASCII, these lead bytes hold the currency signs, the minus and the full-width forms.
    const auto first = static_cast<unsigned char>(text[0]);
    if (first > 127) return first == 0xC2 || first == 0xE2 || first == 0xEF;
    if (std::isalpha(first) == 0) return true;
    for (char& symbol : text) symbol = std::tolower(static_cast<unsigned char>(symbol));
    if (text == "true" || text == "false") return true;

    // As the gene names MARCH1 and SEPT2 do.
    const std::size_t letters = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz");
    if (letters < 3 || letters == std::string::npos ||
        text.find_first_not_of("0123456789 -/.,:", letters) != std::string::npos) {
        return false;
    }
    constexpr std::string_view months =
        " january february march april may june july august september october november december";
    return months.find(" " + text.substr(0, letters)) != std::string_view::npos;
}

std::string csv_param(const Row& row, const std::string& key) {
    for (const auto& [name, value] : row.params) {
        if (name == key) return value.index() == 0 ? to_text(value) : csv_text(to_text(value));
    }
    return {};
}

std::vector<std::string> param_names(const std::vector<Results>& all) {
    std::vector<std::string> names;
    for (const Results& results : all) {
        for (const Row& row : results.rows) {
            for (const auto& param : row.params) {
                if (std::count(names.begin(), names.end(), param.first) == 0)
                    names.push_back(param.first);
            }
        }
    }
    return names;
}

/// The figures of an exact analysis. A measure's name says which model of the text it is for.
void append_exact_lines(const Node& exact, const std::string& start, std::string& csv) {
    const auto line = [&](const std::string& measure, std::uint64_t sample, const Node& value) {
        // The count's name comes from the file, so it may need quotes.
        const bool plain = measure.find_first_of(",\"\r\n") == std::string::npos;
        csv += fmt::format("{},search,{},{},{}\r\n", start, plain ? measure : csv_text(measure),
                           sample, value.number());
    };
    const auto figures = [&](const Node& model, const std::string& prefix) {
        const std::string count = prefix + exact["count"].text();
        for (const char* key :
             {"mean", "standard_error", "variance", "mean_per_symbol", "min", "max"}) {
            const auto value = model.find(key);
            if (value && value->is_number()) line(count + "_" + key, 1, *value);
        }
        if (const auto floor = model.find("floor_per_symbol")) {
            line(prefix + "floor_reads_per_symbol", 1, *floor);
        }
        if (const auto distribution = model.find("distribution")) {
            for (const Node& entry : distribution->items()) {
                const std::vector<Node> pair = entry.items();
                if (pair.size() != 2) entry.refuse("give a cost and its probability");
                line(count + "_probability", pair[0].whole(), pair[1]);
            }
        }
    };
    const auto model = exact.find("model");
    figures(exact, model && model->text() == "uniform" ? "exact_uniform_" : "exact_");
    if (const auto markov = exact.find("markov")) {
        std::size_t order = 0;
        for (const Node& chain : markov->items()) {
            figures(chain, fmt::format("exact_markov{}_", order++));
        }
    }
}

void append_lines(const Row& row, const std::string& start, std::string& csv) {
    const std::size_t size_before = csv.size();
    const auto lines = [&](std::string_view phase, std::string_view measure, const auto& values) {
        for (std::size_t i = 0; i < values.size(); ++i) {
            csv += fmt::format("{},{},{},{},{}\r\n", start, phase, measure, i + 1, values[i]);
        }
    };
    for (const auto& [phase, counts] : row.counts) {
        for (const auto& [count, values] : counts) lines(name_of(phase), name_of(count), values);
    }
    for (const auto& [phase, times] : row.time_ns) lines(name_of(phase), "time_ns", times);
    for (const auto& [name, times] : row.yardstick_ns) lines("search", times_key(name), times);
    for (const auto& [key, bytes] : row.memory_bytes) {
        const bool peak = key == "peak";
        lines(peak ? "all" : csv_text(key), peak ? "peak_bytes" : "kept_bytes", std::vector{bytes});
    }
    if (row.exact) append_exact_lines(*row.exact, start, csv);
    if (csv.size() == size_before) csv += start + ",,,,\r\n";
}

}  // namespace

std::string csv_text(const std::string& text) {
    if (text.empty()) return text;
    std::string field = looks_like_a_value(text) ? "\"'" : "\"";
    for (const char symbol : text) field.append(symbol == '"' ? 2 : 1, symbol);
    return field + '"';
}

std::string to_tidy_csv(const std::vector<Results>& all) {
    const std::vector<std::string> params = param_names(all);
    std::string csv = "experiment,algorithm,source";
    for (const std::string& name : params) csv += "," + csv_text(name);
    csv += ",machine,status,phase,measure,sample,value\r\n";
    for (const Results& results : all) {
        for (const Row& row : results.rows) {
            std::string start = csv_text(results.name()) + "," + csv_text(row.algorithm) + "," +
                                csv_text(row.source);
            for (const std::string& name : params) start += "," + csv_param(row, name);
            start += "," + csv_text(results.machine_of(row));
            append_lines(row, start + "," + std::string(name_of(row.status)), csv);
        }
    }
    return csv;
}

std::string to_benchmark_json(const std::vector<Results>& all) {
    Json benchmarks = Json::array();
    for (const Results& results : all) {
        for (const Row& row : results.rows) {
            for (const auto& [phase, times] : row.time_ns) {
                const std::string name =
                    fmt::format("{}/{}/{}/{}", results.name(), row.algorithm,
                                cell_name(row.source, row.params), name_of(phase));
                for (std::size_t i = 0; i < times.size(); ++i) {
                    // The format needs a CPU time too; we keep only the wall clock's.
                    benchmarks.push_back({{"name", name},
                                          {"run_name", name},
                                          {"run_type", "iteration"},
                                          {"repetitions", times.size()},
                                          {"repetition_index", i},
                                          {"threads", 1},
                                          {"iterations", 1},
                                          {"real_time", times[i]},
                                          {"cpu_time", times[i]},
                                          {"time_unit", "ns"}});
                }
            }
        }
    }
    if (benchmarks.empty()) {
        throw std::invalid_argument(R"(these results hold no times; add "time" to "measure")");
    }
    Json context = all.front().provenance.json();
    context["executable"] = "stringlab";
    return Json{{"context", context}, {"benchmarks", benchmarks}}.dump(1) + "\n";
}

}  // namespace stringlab
