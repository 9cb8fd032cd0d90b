#include "harness/results/results_json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "files/document.hpp"
#include "harness/measures.hpp"
#include "harness/results/atomic_file.hpp"

namespace stringlab {
namespace {

constexpr std::string_view format_name = "stringlab-results";

/// Whole numbers are written without a decimal point.
Json number(double value) {
    if (value == std::floor(value) && std::abs(value) < 0x1p53) {
        return static_cast<std::int64_t>(value);
    }
    return value;
}

Json numbers(const std::vector<double>& values) {
    Json list = Json::array();
    for (const double value : values) list.push_back(number(value));
    return list;
}

void put_unless_empty(Json& object, const char* key, const std::string& text) {
    if (!text.empty()) object[key] = text;
}

Json input_to_json(const InputFacts& input) {
    Json json = Json::object();
    put_unless_empty(json, "kind", input.kind);
    put_unless_empty(json, "family", input.family);
    if (!input.digest.empty()) {
        json["digest"] = input.digest;
        json["sigma"] = input.sigma;
        json["entropy"] = number(input.entropy);
        if (input.texts > 1) json["texts"] = input.texts;
    }
    return json;
}

Json row_to_json(const Row& row) {
    Json json{{"algorithm", row.algorithm}, {"source", row.source}, {"params", Json::object()}};
    for (const auto& [key, value] : row.params) {
        json["params"][key] =
            value.index() == 0 ? number(std::get<0>(value)) : Json(std::get<1>(value));
    }
    json["status"] = name_of(row.status);
    put_unless_empty(json, "message", row.message);
    if (row.screened) json["screened"] = true;
    for (const auto& [phase, counts] : row.counts) {
        for (const auto& [count, values] : counts) {
            json["counts"][std::string(name_of(phase))][std::string(name_of(count))] = values;
        }
    }
    put_unless_empty(json, "uncounted", row.uncounted);
    for (const auto& [phase, times] : row.time_ns) {
        json["time_ns"][std::string(name_of(phase))] = numbers(times);
    }
    for (const auto& [name, times] : row.yardstick_ns) json[times_key(name)] = numbers(times);
    for (const auto& [key, bytes] : row.memory_bytes) json["memory_bytes"][key] = bytes;
    put_unless_empty(json, "answer_digest", row.answer_digest);
    put_unless_empty(json, "determined_digest", row.determined_digest);
    put_unless_empty(json, "checked_by", row.checked_by);
    if (row.theory) {
        Json& theory = json["theory"] = {{"count", name_of(row.theory->count)}};
        if (row.theory->at_most) theory["at_most"] = number(*row.theory->at_most);
        if (row.theory->uniform_mean) theory["uniform_mean"] = number(*row.theory->uniform_mean);
        if (row.theory->uniform_mean && row.theory->approximate)
            theory["approximate"] = *row.theory->approximate;
    }
    if (row.exact) json["exact"] = row.exact->json();
    json["input"] = input_to_json(row.input);
    put_unless_empty(json, "machine", row.machine);
    if (row.cell) json["cell"] = *row.cell;
    return json;
}

std::string text_or_empty(const Node& object, std::string_view key) {
    const std::optional<Node> value = object.find(key);
    return value ? value->text() : "";
}

std::vector<std::string> names_of(const auto& values) {
    std::vector<std::string> names;
    names.reserve(values.size());
    for (const auto value : values) names.emplace_back(name_of(value));
    return names;
}

/// Calls `visit(value, node)` for each phase or count that `object` has as a key.
void for_each_named(const std::optional<Node>& object, const auto& values, const auto& visit) {
    if (!object) return;
    object->allow_only(names_of(values));
    for (const auto value : values) {
        if (const auto node = object->find(name_of(value))) visit(value, *node);
    }
}

std::vector<double> read_times(const Node& list) {
    std::vector<double> times;
    for (const Node& time : list.items()) {
        if (time.number() <= 0) time.refuse("a time must be above 0");
        times.push_back(time.number());
    }
    if (times.empty()) list.refuse("the list is empty; give one time a repetition");
    return times;
}

void read_figures(const Node& node, Row& row) {
    for_each_named(node.find("counts"), all_phases, [&](Phase phase, const Node& counts) {
        for_each_named(counts, all_counts, [&](Count count, const Node& list) {
            for (const Node& value : list.items())
                row.counts[phase][count].push_back(value.whole());
        });
    });
    for_each_named(node.find("time_ns"), all_phases,
                   [&](Phase phase, const Node& list) { row.time_ns[phase] = read_times(list); });
    for (const MeasureKind& kind : measure_kinds) {
        if (!kind.is_yardstick) continue;
        if (const auto times = node.find(times_key(kind.name))) {
            row.yardstick_ns[std::string(kind.name)] = read_times(*times);
        }
    }
    if (const auto memory = node.find("memory_bytes")) {
        for (const std::string& key : memory->keys())
            row.memory_bytes[key] = (*memory)[key].whole();
    }
    if (const auto theory = node.find("theory")) {
        row.theory = {all_counts[(*theory)["count"].choice(names_of(all_counts))]};
        if (const auto value = theory->find("at_most")) row.theory->at_most = value->number();
        if (const auto mean = theory->find("uniform_mean"))
            row.theory->uniform_mean = mean->number();
        if (const auto flag = theory->find("approximate")) row.theory->approximate = flag->flag();
    }
    row.exact = node.find("exact");
}

Row read_row(const Node& node) {
    Row row{.algorithm = node["algorithm"].text(),
            .source = node["source"].text(),
            .status = static_cast<Status>(
                node["status"].choice({status_names.begin(), status_names.end()})),
            .message = text_or_empty(node, "message"),
            .answer_digest = text_or_empty(node, "answer_digest"),
            .determined_digest = text_or_empty(node, "determined_digest"),
            .checked_by = text_or_empty(node, "checked_by"),
            .uncounted = text_or_empty(node, "uncounted"),
            .machine = text_or_empty(node, "machine")};
    for (const std::string& key : node["params"].keys()) {
        const Node value = node["params"][key];
        row.params.emplace_back(
            key, value.is_number() ? ParamValue(value.number()) : ParamValue(value.text()));
    }
    if (const auto input = node.find("input")) {
        row.input = {text_or_empty(*input, "kind"), text_or_empty(*input, "family"),
                     text_or_empty(*input, "digest")};
        if (const auto sigma = input->find("sigma")) row.input.sigma = sigma->whole();
        if (const auto entropy = input->find("entropy")) row.input.entropy = entropy->number();
        if (const auto texts = input->find("texts")) row.input.texts = texts->whole(1);
    }
    if (const auto screened = node.find("screened")) row.screened = screened->flag();
    if (const auto cell = node.find("cell")) row.cell = cell->whole();
    read_figures(node, row);
    return row;
}

bool holds_results(const Node& document) {
    const auto format = document.is_object() ? document.find("format") : std::nullopt;
    return format && format->is_text() && format->text() == format_name;
}

Results read_document_of_results(const Node& document) {
    if (const std::uint64_t version = document["version"].whole(1); version > results_version) {
        throw std::invalid_argument(
            fmt::format("it has format version {} and this stringlab reads up to {}; upgrade it",
                        version, results_version));
    }
    Results results{.experiment = document["experiment"], .provenance = document["provenance"]};
    results.name();
    results.provenance.keys();
    if (const auto algorithms = document.find("algorithms"))
        results.algorithms = algorithms->items();
    if (const auto shard = document.find("shard")) {
        const std::size_t count = (*shard)["count"].whole(1, most_shards);
        results.shard = {(*shard)["index"].whole(1, count), count};
    }
    results.rows = read_rows(document["rows"]);
    return results;
}

/// Nothing if the file is whole JSON of another kind.
std::optional<Results> read_if_results(const std::filesystem::path& file) {
    const std::string text = files::read_document(file);
    std::string hint = "; the file is truncated or damaged, so run its experiment again";
    try {
        const Node document = Node::parse(text);
        hint.clear();
        if (!holds_results(document)) return std::nullopt;
        return read_document_of_results(document);
    } catch (const std::invalid_argument& error) {
        throw std::invalid_argument(fmt::format("{}: {}{}", file.string(), error.what(), hint));
    }
}

void append_list(std::string& document, const char* key, const auto& items, const auto& to_text) {
    document += fmt::format(",\n \"{}\": [", key);
    for (const auto& item : items)
        document += (&item == items.data() ? "\n" : ",\n") + to_text(item);
    document += "\n]";
}

}  // namespace

std::string rows_to_line(const std::vector<Row>& rows) {
    Json list = Json::array();
    for (const Row& row : rows) list.push_back(row_to_json(row));
    return to_line(list);
}

std::vector<Row> read_rows(const Node& list) {
    std::vector<Row> rows;
    for (const Node& node : list.items()) rows.push_back(read_row(node));
    return rows;
}

void write_results(const std::filesystem::path& file, const Results& results) {
    std::string document = fmt::format(
        "{{\"format\": \"{}\", \"version\": {},\n \"experiment\": {},\n \"provenance\": {}",
        format_name, results_version, results.experiment.dump(), results.provenance.dump());
    if (results.shard) {
        document += fmt::format(",\n \"shard\": {{\"index\": {}, \"count\": {}}}",
                                results.shard->index, results.shard->count);
    }
    append_list(document, "algorithms", results.algorithms,
                [](const Node& algorithm) { return algorithm.dump(); });
    append_list(document, "rows", results.rows,
                [](const Row& row) { return to_line(row_to_json(row)); });
    write_atomically(file, document + "}\n");
}

Results read_results(const std::filesystem::path& file) {
    std::optional<Results> results = read_if_results(file);
    if (!results) {
        throw std::invalid_argument(file.string() +
                                    ": not a result file; give one that `stringlab run` wrote");
    }
    return *std::move(results);
}

std::vector<Results> read_all_results(const std::filesystem::path& file_or_folder) {
    if (!std::filesystem::is_directory(file_or_folder)) return {read_results(file_or_folder)};
    std::vector<std::filesystem::path> files;
    for (const auto& entry : std::filesystem::directory_iterator(file_or_folder)) {
        if (entry.path().extension() == ".json") files.push_back(entry.path());
    }
    std::sort(files.begin(), files.end());
    std::vector<Results> all;
    for (const std::filesystem::path& file : files) {
        if (auto results = read_if_results(file)) all.push_back(*std::move(results));
    }
    if (all.empty()) {
        throw std::invalid_argument(file_or_folder.string() +
                                    ": no finished result file here; run, or resume, into it");
    }
    return all;
}

}  // namespace stringlab
