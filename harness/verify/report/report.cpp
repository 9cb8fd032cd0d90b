#include "harness/verify/report/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "harness/json/node.hpp"
#include "harness/verify/report/parts.hpp"

namespace stringlab::verify {

Report report_of(const Verdict& verdict, std::size_t longest_name) {
    return {.status = verdict.status,
            .broken = !verdict.algorithm->traits().broken.empty(),
            .text = text_of(verdict, longest_name),
            .json = json_line_of(verdict),
            .junit = junit_case_of(verdict),
            .cells = cells_of(verdict)};
}

std::size_t passed(const std::vector<Report>& reports) {
    return std::ranges::count(reports, Status::ok, &Report::status);
}

std::string summary(const std::vector<Report>& reports,
                    const std::vector<plugin::PassedOver>& passed_over) {
    std::string text;
    for (const auto& [file, reason] : passed_over) {
        text += fmt::format("not tried: {}, {}\n", plugin::one_line(file), reason);
    }
    text += fmt::format("{} of {} passed", passed(reports), reports.size());
    if (passed_over.size() == 1) text += "; 1 other file was not tried";
    if (passed_over.size() > 1)
        text += fmt::format("; {} other files were not tried", passed_over.size());
    return text + "\n";
}

std::string to_json(const std::vector<Report>& reports,
                    const std::vector<plugin::PassedOver>& passed_over, std::uint64_t seed) {
    std::string lines;
    for (const Report& report : reports) lines += (lines.empty() ? "\n " : ",\n ") + report.json;
    std::string files;
    for (const auto& [file, reason] : passed_over) {
        files += (files.empty() ? "\n " : ",\n ") + to_line({{"file", file}, {"reason", reason}});
    }
    const std::string last_key = files.empty() ? "" : ",\n \"passed_over\": [" + files + "]";
    return fmt::format("{{\"seed\": {}, \"algorithms\": [{}]{}}}\n", seed, lines, last_key);
}

}  // namespace stringlab::verify
