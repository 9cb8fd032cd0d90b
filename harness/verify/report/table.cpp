// The verdicts on a whole class, in three formats.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "harness/json/node.hpp"
#include "harness/plugin/files.hpp"
#include "harness/results/export.hpp"
#include "harness/verify/report/parts.hpp"
#include "harness/verify/report/report.hpp"

namespace stringlab::verify {
namespace {

using TableLine = std::vector<std::string>;

/// A new column goes at the end, since users' programs may count the old ones.
constexpr std::array<std::string_view, 8> column_names{
    "file", "algorithm", "status", "cases", "findings", "right for", "first finding", "declines"};

bool is_number_column(std::size_t column) {
    return column_names[column] == "cases" || column_names[column] == "findings";
}

std::size_t characters_in(const std::string& text) {
    return std::count_if(text.begin(), text.end(),
                         [](Byte symbol) { return (symbol & 0xc0) != 0x80; });
}

/// XML holds only valid UTF-8, and few control characters.
std::string xml_text(const std::string& bytes) {
    std::string text;
    for (const char symbol : Node::parse(to_line(Json(bytes))).text()) {
        if (std::string_view("<>&\"").find(symbol) != std::string_view::npos) {
            text += fmt::format("&#{};", int{symbol});
        } else {
            text += static_cast<Byte>(symbol) < ' ' && symbol != '\n' ? ' ' : symbol;
        }
    }
    for (const char* no_character : {"\uFFFE", "\uFFFF"}) {
        for (std::size_t at = 0; (at = text.find(no_character, at)) != text.npos;)
            text.replace(at, 3, "\uFFFD");
    }
    return text;
}

}  // namespace

std::vector<std::string> cells_of(const Verdict& verdict) {
    return {verdict.algorithm->traits().file,
            verdict.algorithm->name(),
            std::string(name_of(verdict.status)),
            std::to_string(verdict.total().cases),
            std::to_string(verdict.findings.size()),
            sound_range(verdict),
            headline(verdict),
            fmt::format("{}", fmt::join(names_of_declines(verdict), "; "))};
}

std::string to_table(const std::vector<Report>& reports) {
    std::vector<TableLine> lines{TableLine(column_names.begin(), column_names.end())};
    for (const Report& report : reports) lines.push_back(report.cells);
    std::array<std::size_t, column_names.size()> widths{};
    for (const TableLine& line : lines) {
        for (std::size_t i = 0; i < line.size(); ++i)
            widths[i] = std::max(widths[i], characters_in(line[i]));
    }
    std::string text;
    for (const TableLine& line : lines) {
        for (std::size_t i = 0; i < line.size(); ++i) {
            const std::string cell = plugin::one_line(line[i]);
            const std::string padding(widths[i] - characters_in(cell), ' ');
            text.append(is_number_column(i) ? padding : cell)
                .append(is_number_column(i) ? cell : padding)
                .append("  ");
        }
        text.erase(text.find_last_not_of(' ') + 1) += '\n';
    }
    return text;
}

std::string to_csv(const std::vector<Report>& reports) {
    std::string text = fmt::format("{}\n", fmt::join(column_names, ","));
    std::replace(text.begin(), text.end(), ' ', '_');
    for (const Report& report : reports) {
        const TableLine& line = report.cells;
        for (std::size_t i = 0; i < line.size(); ++i) {
            text += is_number_column(i) ? line[i] : csv_text(line[i]);
            text += i + 1 < line.size() ? ',' : '\n';
        }
    }
    return text;
}

std::string junit_case_of(const Verdict& verdict) {
    const Traits& traits = verdict.algorithm->traits();
    std::string text = fmt::format(R"(  <testcase classname="{}" name="{}" file="{}">)",
                                   verdict.algorithm->problem->name,
                                   xml_text(verdict.algorithm->name()), xml_text(traits.file));
    if (verdict.status != Status::ok) {
        text += fmt::format(R"(<{0} type="{1}" message="{2}">{3}</{0}>)",
                            traits.broken.empty() ? "failure" : "error", name_of(verdict.status),
                            xml_text(headline(verdict)), xml_text(text_of(verdict)));
    } else if (verdict.declines.any()) {
        text += fmt::format("<system-out>{}</system-out>", xml_text(text_of(verdict)));
    }
    return text + "</testcase>\n";
}

std::string to_junit(const std::vector<Report>& reports) {
    std::string cases;
    for (const Report& report : reports) cases += report.junit;
    const std::size_t errors = std::ranges::count(reports, true, &Report::broken);
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
        " <testsuite name=\"stringlab verify\" tests=\"{}\" failures=\"{}\" errors=\"{}\">\n{}"
        " </testsuite>\n</testsuites>\n",
        reports.size(), reports.size() - passed(reports) - errors, errors, cases);
}

}  // namespace stringlab::verify
