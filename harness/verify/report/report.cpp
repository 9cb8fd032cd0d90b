#include "harness/verify/report/report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/plugin/traits.hpp"
#include "harness/verify/report/parts.hpp"

namespace stringlab::verify {

Report report_of(const Verdict& verdict, std::size_t longest_name) {
    return {.status = verdict.status,
            .broken = !plugin::traits_of(*verdict.algorithm).broken.empty(),
            .text = text_of(verdict, longest_name),
            .json = json_line_of(verdict),
            .junit = junit_case_of(verdict),
            .cells = cells_of(verdict)};
}

std::size_t passed(const std::vector<Report>& reports) {
    return std::ranges::count(reports, Status::ok, &Report::status);
}

std::string summary(const std::vector<Report>& reports) {
    return fmt::format("{} of {} passed\n", passed(reports), reports.size());
}

std::string to_json(const std::vector<Report>& reports, std::uint64_t seed) {
    std::string lines;
    for (const Report& report : reports) lines += (lines.empty() ? "\n " : ",\n ") + report.json;
    return fmt::format("{{\"seed\": {}, \"algorithms\": [{}]}}\n", seed, lines);
}

}  // namespace stringlab::verify
