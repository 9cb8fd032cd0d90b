// The verdicts on a whole class, in three formats.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "harness/json/node.hpp"
#include "harness/plugin/inspection.hpp"
#include "harness/plugin/traits.hpp"
#include "harness/results/export.hpp"
#include "harness/verify/report/report.hpp"

namespace stringlab::verify {
namespace {

constexpr std::size_t table_columns = 7;
using TableLine = std::array<std::string, table_columns>;

bool is_number_column(std::size_t column) { return column == 3 || column == 4; }

std::vector<TableLine> table_lines(const std::vector<Verdict>& verdicts) {
    std::vector<TableLine> lines{
        {"file", "algorithm", "status", "cases", "findings", "right for", "first finding"}};
    for (const Verdict& verdict : verdicts) {
        lines.push_back(
            {plugin::traits_of(*verdict.algorithm).file, verdict.algorithm->name(),
             std::string(name_of(verdict.status)), std::to_string(verdict.total().cases),
             std::to_string(verdict.findings.size()), sound_range(verdict), headline(verdict)});
    }
    return lines;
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

std::string to_table(const std::vector<Verdict>& verdicts) {
    const std::vector<TableLine> lines = table_lines(verdicts);
    std::array<std::size_t, table_columns> widths{};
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

std::string to_csv(const std::vector<Verdict>& verdicts) {
    std::string text = "file,algorithm,status,cases,findings,right_for,first_finding\n";
    const std::vector<TableLine> lines = table_lines(verdicts);
    for (auto line = lines.begin() + 1; line != lines.end(); ++line) {
        for (std::size_t i = 0; i < line->size(); ++i) {
            text += is_number_column(i) ? (*line)[i] : csv_text((*line)[i]);
            text += i + 1 < line->size() ? ',' : '\n';
        }
    }
    return text;
}

std::string to_junit(const std::vector<Verdict>& verdicts) {
    std::string cases;
    std::size_t errors = 0;
    for (const Verdict& verdict : verdicts) {
        const plugin::Traits& traits = plugin::traits_of(*verdict.algorithm);
        errors += traits.broken.empty() ? 0 : 1;
        cases += fmt::format(R"(  <testcase classname="{}" name="{}" file="{}">)",
                             verdict.algorithm->problem->name, xml_text(verdict.algorithm->name()),
                             xml_text(traits.file));
        if (verdict.status != Status::ok) {
            cases +=
                fmt::format(R"(<{0} type="{1}" message="{2}">{3}</{0}>)",
                            traits.broken.empty() ? "failure" : "error", name_of(verdict.status),
                            xml_text(headline(verdict)), xml_text(to_text(verdict)));
        }
        cases += "</testcase>\n";
    }
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
        " <testsuite name=\"stringlab verify\" tests=\"{}\" failures=\"{}\" errors=\"{}\">\n{}"
        " </testsuite>\n</testsuites>\n",
        verdicts.size(), verdicts.size() - passed(verdicts) - errors, errors, cases);
}

}  // namespace stringlab::verify
