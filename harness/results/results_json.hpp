#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "harness/results/results.hpp"

namespace stringlab {

inline constexpr std::uint64_t results_version = 1;

/// Rows as one line of JSON, and back.
std::string rows_to_line(const std::vector<Row>& rows);
std::vector<Row> read_rows(const Node& list);

/// Writes atomically, one row a line, so that a change gives a readable diff.
void write_results(const std::filesystem::path& file, const Results& results);

/// Throws std::invalid_argument, naming the file, if it is truncated, is no result file, or is
/// of a newer version.
Results read_results(const std::filesystem::path& file);

/// One result file, or those of a folder, of which there must be at least one. The folder's
/// other JSON files, such as the claims, are passed over.
std::vector<Results> read_all_results(const std::filesystem::path& file_or_folder);

}  // namespace stringlab
