#include "harness/compare/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "harness/explain/grid.hpp"

namespace stringlab {
namespace {

using Line = std::vector<std::string>;

/// GitHub takes comments of up to 65,536 characters.
constexpr std::size_t longest_markdown_table = 50'000;

std::string on_one_line(const std::string& text) {
    std::string line;
    for (const char symbol : text) {
        const auto byte = static_cast<unsigned char>(symbol);
        line += byte < 0x20 || byte == 0x7f ? fmt::format("\\x{:02x}", byte) : std::string{symbol};
    }
    return line;
}

std::string code_span(const std::string& text) {
    if (text.empty()) return text;
    std::string fence = "`";
    while (text.find(fence) != std::string::npos) fence += '`';
    const std::string_view pad = fence.size() > 1 ? " " : "";
    return fmt::format("{0}{1}{2}{1}{0}", fence, pad, text);
}

std::string table_cell(const std::string& text) {
    std::string cell;
    for (const char symbol : code_span(text)) cell += symbol == '|' ? "\\|" : std::string{symbol};
    return cell;
}

std::string value_text(const Finding& finding, const ParamValue& value) {
    const double* number = std::get_if<double>(&value);
    if (number == nullptr) return std::get<std::string>(value);
    if (finding.measure == "memory") return fmt::format("{:.0f} B", *number);
    if (finding.measure != "time") return fmt::format("{:.0f}", *number);
    if (*number < 1e3) return fmt::format("{:.1f} ns", *number);
    if (*number < 1e6) return fmt::format("{:.2f} us", *number / 1e3);
    return fmt::format("{:.2f} ms", *number / 1e6);
}

std::string change_text(const Finding& finding) {
    const double* before = std::get_if<double>(&finding.before);
    const double* after = std::get_if<double>(&finding.after);
    if (before == nullptr || after == nullptr) return "";
    const double percent = *before == 0 ? 0 : 100 * (*after - *before) / *before;
    if (finding.p) return fmt::format("{:+.1f}% (p = {:.1g})", percent, *finding.p);
    if (std::abs(percent) < 0.1) return fmt::format("{:+.0f}", *after - *before);
    return fmt::format("{:+.1f}%", percent);
}

std::string what_text(const Finding& finding) {
    return finding.phase + (finding.phase.empty() ? "" : " ") + finding.measure +
           (finding.trial ? fmt::format(", trial {}", *finding.trial) : "");
}

/// The heading and the findings. What is new in several cells of an algorithm shares a line.
std::vector<Line> lines_of(const std::vector<Finding>& findings) {
    std::vector<Line> lines{
        {"verdict", "experiment", "algorithm", "cell", "what", "old", "new", "change"}};
    for (auto first = findings.begin(); first != findings.end();) {
        const auto end = std::find_if(first + 1, findings.end(), [&](const Finding& other) {
            return first->verdict != Verdict::added || other.after != first->after ||
                   other.place.experiment != first->place.experiment ||
                   other.place.algorithm != first->place.algorithm;
        });
        Line line{std::string(name_of(first->verdict)),
                  first->place.experiment,
                  first->place.algorithm,
                  end - first > 1 ? fmt::format("{} cells", end - first) : first->place.cell,
                  what_text(*first),
                  value_text(*first, first->before),
                  value_text(*first, first->after),
                  change_text(*first)};
        for (std::string& entry : line) entry = on_one_line(entry);
        lines.push_back(std::move(line));
        first = end;
    }
    return lines;
}

std::string counted(std::size_t number, std::string_view noun) {
    return fmt::format("{} {}{}", number, noun, number == 1 ? "" : "s");
}

std::string summary(const Comparison& comparison) {
    const std::size_t regressions = comparison.count(Verdict::regression);
    std::string text = regressions == 0 ? "No regression" : counted(regressions, "regression");
    if (regressions == 0 && comparison.count(Verdict::undecided) > 0) text += " could be shown";
    text += " in " + counted(comparison.rows, "row");
    if (comparison.times > 0) text += " with " + counted(comparison.times, "time");
    const auto add = [&](Verdict verdict, std::string_view noun, std::string_view rest = "") {
        const std::size_t number = comparison.count(verdict);
        if (number > 0) text += fmt::format("; {}{}", counted(number, noun), rest);
    };
    add(Verdict::refused, "row", " not compared, since the inputs differ");
    add(Verdict::undecided, "possible slowdown", " undecided");
    add(Verdict::unconfirmed, "slowdown", " that the second measurement did not confirm");
    add(Verdict::improvement, "improvement");
    add(Verdict::added, "new row");
    return text + ".";
}

Json value_to_json(const Finding& finding, const ParamValue& value) {
    const double* number = std::get_if<double>(&value);
    if (number == nullptr) return std::get<std::string>(value);
    return finding.p ? Json(*number) : Json(static_cast<std::uint64_t>(*number));
}

}  // namespace

std::string to_table(const Comparison& comparison) {
    std::string text;
    if (!comparison.findings.empty()) {
        const std::vector<Line> lines = lines_of(comparison.findings);
        Grid grid;
        for (std::size_t column = 0; column < 5; ++column) grid.flush_left(column);
        for (std::size_t i = 0; i < lines.size(); ++i) {
            for (std::size_t j = 0; j < lines[i].size(); ++j) grid.put(i, j, lines[i][j]);
        }
        text = grid.text(2) + "\n";
    }
    for (const std::string& note : comparison.notes) text += "Note: " + on_one_line(note) + ".\n";
    return text + summary(comparison) + "\n";
}

std::string to_markdown(const Comparison& comparison) {
    std::string text = "**" + summary(comparison) + "**\n";
    if (!comparison.findings.empty()) {
        const std::vector<Line> lines = lines_of(comparison.findings);
        text += fmt::format("\n| {} |\n| --- | --- | --- | --- | --- | ---: | ---: | ---: |\n",
                            fmt::join(lines.front(), " | "));
        auto line = lines.begin() + 1;
        for (; line != lines.end() && text.size() < longest_markdown_table; ++line) {
            text += "| " + line->front();
            for (std::size_t j = 1; j < line->size(); ++j) text += " | " + table_cell((*line)[j]);
            text += " |\n";
        }
        if (line != lines.end()) {
            text += fmt::format("\nAnd {} more; `--json` lists all.\n", lines.end() - line);
        }
    }
    if (!comparison.notes.empty()) text += "\nNotes:\n\n";
    for (const std::string& note : comparison.notes) {
        text += "- " + code_span(on_one_line(note)) + "\n";
    }
    return text;
}

std::string to_json_document(const Comparison& comparison) {
    std::string findings;
    for (const Finding& finding : comparison.findings) {
        Json json{{"verdict", name_of(finding.verdict)},
                  {"experiment", finding.place.experiment},
                  {"algorithm", finding.place.algorithm},
                  {"cell", finding.place.cell},
                  {"measure", finding.measure}};
        if (!finding.phase.empty()) json["phase"] = finding.phase;
        if (finding.trial) json["trial"] = *finding.trial;
        json["old"] = value_to_json(finding, finding.before);
        json["new"] = value_to_json(finding, finding.after);
        if (finding.p) json["p"] = *finding.p;
        findings += (findings.empty() ? "\n" : ",\n") + to_line(json);
    }
    return fmt::format(
        "{{\"regressions\": {}, \"rows\": {}, \"times\": {},\n \"notes\": {},\n \"findings\": "
        "[{}]}}\n",
        comparison.count(Verdict::regression), comparison.rows, comparison.times,
        to_line(Json(comparison.notes)), findings);
}

}  // namespace stringlab
