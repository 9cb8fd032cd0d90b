#pragma once

#include <string>
#include <tuple>
#include <vector>

#include "harness/plugin/files.hpp"
#include "harness/verify/verifier.hpp"

namespace stringlab::verify {

/// One verdict in every format. Unlike the verdict, it can be handed from one process to another.
struct Report {
    Status status = Status::ok;
    bool broken = false;  ///< its file could not be loaded
    std::string text;
    std::string json;
    std::string junit;
    std::vector<std::string> cells;  ///< of its line in the table

    auto fields() { return std::tie(status, broken, text, json, junit, cells); }
};

/// The columns of the texts line up if all get the length of the longest name among them.
Report report_of(const Verdict& verdict, std::size_t longest_name);

/// The finding as a case with its `expect`, in one line that `solve` replays.
std::string counterexample_line(const Problem& problem, const Finding& finding);

std::size_t passed(const std::vector<Report>& reports);
/// A line for each file that was passed over, and the closing line.
std::string summary(const std::vector<Report>& reports,
                    const std::vector<plugin::PassedOver>& passed_over);
std::string to_json(const std::vector<Report>& reports,
                    const std::vector<plugin::PassedOver>& passed_over, std::uint64_t seed);

/// A line or test case for each algorithm.
std::string to_table(const std::vector<Report>& reports);
std::string to_csv(const std::vector<Report>& reports);
std::string to_junit(const std::vector<Report>& reports);

}  // namespace stringlab::verify
